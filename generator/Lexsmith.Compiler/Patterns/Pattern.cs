using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>
/// A regular expression over code points. Fragments are already substituted, and case is already folded into the sets.
/// Parts may be shared, so the measures are worked out as it is built and never by a walk.
/// </summary>
internal abstract class Pattern
{
    private const long SizeCap = int.MaxValue;

    private Pattern(bool matchesEmpty, long size, int depth) => (MatchesEmpty, Size, Depth) = (matchesEmpty, Math.Min(size, SizeCap), depth);

    public static Pattern Empty { get; } = new Sequence([]);

    public bool MatchesEmpty { get; }

    /// <summary>About how many nodes its NFA has, with every repetition written out.</summary>
    public long Size { get; }

    public int Depth { get; }

    public static Pattern Literal(string text, bool ignoreCase = false) =>
        new Sequence([.. CodePoints.Of(text).Select(each => new OneOf(ignoreCase ? CaseFolding.Close(each) : CodePointSet.Of(each)))]);

    public static Pattern Concat(params Pattern[] parts) => new Sequence(parts);

    public static Pattern ZeroOrMore(CodePointSet set) => new Repeat(new OneOf(set), 0, null);

    private static long SizeOf(IReadOnlyList<Pattern> parts) => parts.Sum(part => part.Size);

    private static int DepthOver(IReadOnlyList<Pattern> parts) => parts.Count == 0 ? 0 : parts.Max(part => part.Depth) + 1;

    /// <summary>One code point of a set.</summary>
    public sealed class OneOf(CodePointSet set) : Pattern(matchesEmpty: false, size: 1, depth: 0)
    {
        public CodePointSet Set => set;
    }

    /// <summary>The parts in order. With no parts, the empty text.</summary>
    public sealed class Sequence(IReadOnlyList<Pattern> parts) : Pattern(parts.All(part => part.MatchesEmpty), Math.Max(1, SizeOf(parts)), DepthOver(parts))
    {
        public IReadOnlyList<Pattern> Parts { get; } = parts;
    }

    /// <summary>Any one of the options, of which there is at least one.</summary>
    public sealed class Choice(IReadOnlyList<Pattern> options) : Pattern(options.Any(option => option.MatchesEmpty), SizeOf(options), DepthOver(options))
    {
        public IReadOnlyList<Pattern> Options { get; } = options;
    }

    /// <summary>The body, at least <paramref name="min"/> times and at most <paramref name="max"/> (null: no bound).</summary>
    public sealed class Repeat(Pattern body, int min, int? max) : Pattern(min == 0 || body.MatchesEmpty, (body.Size * Math.Max(1, max ?? min)) + 1, body.Depth + 1)
    {
        public Pattern Body { get; } = body;

        public int Min { get; } = min;

        public int? Max { get; } = max;
    }
}
