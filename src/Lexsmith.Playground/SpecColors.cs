using Lexsmith.Compiler;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Playground;

/// <summary>Colours a spec or a grammar by what the compiler's reader makes of each part.</summary>
internal static class SpecColors
{
    /// <summary>The start, end and hue of each coloured stretch, in order.</summary>
    public static int[] Of(string spec) =>
    [
        .. (AntlrReader.IsGrammar(spec) ? AntlrReader.Tokenize(spec).Select(token => (token.Span, Hue: HueOf(token))) : OfStatements(spec))
            .Where(each => each.Hue != Hue.Plain)
            .OrderBy(each => each.Span.Start)
            .SelectMany(each => new[] { each.Span.Start, each.Span.End, (int)each.Hue }),
    ];

    private static IEnumerable<(SourceSpan Span, Hue Hue)> OfStatements(string spec)
    {
        var (document, map) = SpecReader.Read(SpecCompiler.DefaultPath, spec);
        var parts = document.Statements.SelectMany((statement, number) =>
            statement.Parts.Select((part, index) => (Span: map.Locate(new(document.Path, number, index)), Hue: HueOf(part.Kind))));
        return parts.Concat(map.Comments.Select(comment => (comment, Hue.Grey)));
    }

    private static Hue HueOf(GrammarToken token) => token.Kind switch
    {
        GrammarTokenKind.Comment => Hue.Grey,
        GrammarTokenKind.Keyword => Hue.Blue,
        GrammarTokenKind.Name when char.IsUpper(token.Text[0]) => Hue.Cyan,
        GrammarTokenKind.Literal => Hue.Green,
        GrammarTokenKind.Set or GrammarTokenKind.Number => Hue.Yellow,
        GrammarTokenKind.Action or GrammarTokenKind.Predicate => Hue.Magenta,
        _ => Hue.Plain,
    };

    private static Hue HueOf(PartKind kind) => kind switch
    {
        PartKind.Verb => Hue.Blue,
        PartKind.Name or PartKind.Parent => Hue.Cyan,
        PartKind.Literal => Hue.Green,
        PartKind.Set or PartKind.Pattern => Hue.Yellow,
        PartKind.Option => Hue.Magenta,
        _ => Hue.Plain,
    };
}
