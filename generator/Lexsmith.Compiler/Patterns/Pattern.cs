namespace Lexsmith.Compiler.Patterns;

/// <summary>A regular expression over code points. Fragments are already substituted, and case is already folded into the sets.</summary>
internal abstract record Pattern
{
    /// <summary>One code point of a set.</summary>
    public sealed record OneOf(CodePointSet Set) : Pattern;

    /// <summary>The parts in order. With no parts, the empty text.</summary>
    public sealed record Sequence(IReadOnlyList<Pattern> Parts) : Pattern;

    /// <summary>Any one of the options.</summary>
    public sealed record Choice(IReadOnlyList<Pattern> Options) : Pattern;

    /// <summary>The body, at least <paramref name="Min"/> times and at most <paramref name="Max"/> (null: no bound).</summary>
    public sealed record Repeat(Pattern Body, int Min, int? Max) : Pattern;
}
