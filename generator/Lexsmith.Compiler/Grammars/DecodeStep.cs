using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Grammars;

/// <summary>What a name in <c>decode</c> stands for. Rules that name the same step share the object.</summary>
internal abstract class DecodeStep
{
    /// <summary>How many steps it inherits from.</summary>
    public int Depth { get; init; }

    /// <summary>The <c>escapes</c> statements of one name.</summary>
    public sealed class Escapes(IReadOnlyList<EscapeRule> own, Escapes? inherited) : DecodeStep
    {
        public IReadOnlyList<EscapeRule> Own => own;

        /// <summary>Whether it stands for a quote's <c>escape</c> and <c>doubled</c>, and not for statements.</summary>
        public bool IsBuiltIn { get; init; }

        /// <summary>Itself, and then the sets that it inherits from.</summary>
        public IEnumerable<Escapes> Lineage => inherited is null ? [this] : inherited.Lineage.Prepend(this);
    }

    /// <summary>A <c>margin</c> statement. Both patterns match a run, which may be empty.</summary>
    public sealed class Margin(MarginShape shape, ValuePattern blanks, ValuePattern restOfLine) : DecodeStep
    {
        public MarginShape Shape => shape;

        public ValuePattern Blanks => blanks;

        public ValuePattern RestOfLine => restOfLine;
    }

    /// <summary>The <c>numerals</c> statements of one name, in the order in which they are tried.</summary>
    public sealed class Numerals(IReadOnlyList<NumeralForm> forms) : DecodeStep
    {
        public IReadOnlyList<NumeralForm> Forms => forms;
    }
}

/// <summary>A pattern of a step, with its place and text for messages.</summary>
internal sealed record ValuePattern(Pattern Pattern, Place Place, string Source);

/// <summary>One pattern of an <c>escapes</c> statement, and what it stands for.</summary>
/// <param name="From">What it matches.</param>
/// <param name="Meaning">What a match stands for.</param>
/// <param name="Text">The replacement or the error's message; for a code, the text of <c>trimstart</c>.</param>
/// <param name="Radix">For a code, that of its digits.</param>
/// <param name="IsLeading">Whether it matches only at the start of the text.</param>
/// <param name="Lookahead">What may follow a match; null for anything.</param>
internal sealed record EscapeRule(ValuePattern From, EscapeMeaning Meaning, string Text, int Radix, bool IsLeading, Lookahead? Lookahead);

/// <summary>One way to write a number.</summary>
/// <param name="Prefix">What stands before the digits.</param>
/// <param name="Digits">The digits, with any point, exponent and separators.</param>
/// <param name="Suffix">What stands after them.</param>
/// <param name="Meaning">What the number stands for.</param>
/// <param name="Text">The fixed number, the error's message, or else the separator.</param>
/// <param name="Radix">That of the digits.</param>
/// <param name="Bits">The width in which the digits are two's complement, or 0.</param>
internal sealed record NumeralForm(ValuePattern Prefix, ValuePattern Digits, ValuePattern Suffix, NumeralMeaning Meaning, string Text, int Radix, int Bits);
