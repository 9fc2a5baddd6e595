using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>What the statements without a pattern of their own match.</summary>
internal static class BuiltInPatterns
{
    public static Pattern AnyCharacter { get; } = new Pattern.OneOf(CodePointSet.All);

    public static Pattern LineEnd { get; } = new Pattern.Choice([Pattern.Literal("\r\n"), new Pattern.OneOf(CodePointSet.LineEnds)]);

    public static Pattern Number(Clause clause)
    {
        var (digits, sign) = (OneOrMore("0123456789"), Optional(OneOf("-+")));
        var number = Pattern.Concat(
            digits,
            clause.Has(Options.Integer) ? Pattern.Empty : Optional(OneOf("."), digits),
            clause.Has(Options.Exponent) ? Optional(OneOf("eE"), sign, digits) : Pattern.Empty);
        var hex = Pattern.Concat(OneOf("0"), OneOf("xX"), OneOrMore("0123456789abcdefABCDEF"));
        return Pattern.Concat(clause.Has(Options.Signed) ? sign : Pattern.Empty, clause.Has(Options.Hex) ? new Pattern.Choice([number, hex]) : number);
    }

    private static Pattern.OneOf OneOf(string members) => new(CodePointSet.Of(members));

    private static Pattern.Repeat OneOrMore(string members) => new(OneOf(members), 1, null);

    private static Pattern.Repeat Optional(params Pattern[] parts) => new(Pattern.Concat(parts), 0, 1);
}
