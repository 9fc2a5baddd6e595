using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>
/// A regular expression over code points. Fragments are already substituted, and case is already folded into the sets.
/// Parts may be shared, so the measures are worked out as it is built and never by a walk.
/// </summary>
internal abstract class Pattern
{
    private const long SizeCap = int.MaxValue;

    private Pattern(bool matchesEmpty, long size, int depth, bool hasGroups, bool hasReferences) =>
        (MatchesEmpty, Size, Depth, HasGroups, HasReferences) = (matchesEmpty, Math.Min(size, SizeCap), depth, hasGroups, hasReferences);

    public static Pattern Empty { get; } = new Sequence([]);

    public bool MatchesEmpty { get; }

    /// <summary>About how many nodes its NFA has, with every repetition written out.</summary>
    public long Size { get; }

    public int Depth { get; }

    /// <summary>Whether there is a named group anywhere in it.</summary>
    public bool HasGroups { get; }

    /// <summary>Whether there is a <see cref="Reference"/> anywhere in it.</summary>
    public bool HasReferences { get; }

    public static Pattern Literal(string text, bool ignoreCase = false) =>
        new Sequence([.. CodePoints.Of(text).Select(each => new OneOf(ignoreCase ? CaseFolding.Close(each) : CodePointSet.Of(each)))]);

    public static Pattern Concat(params Pattern[] parts) => new Sequence(parts);

    public static Pattern ZeroOrMore(CodePointSet set) => new Repeat(new OneOf(set), 0, null);

    /// <summary>The names of its groups, each once, in the order in which they open.</summary>
    public IReadOnlyList<string> GroupNames() => [.. Groups([]).Select(group => group.Name).Distinct()];

    /// <summary>The characters with which a match can start, whatever text is remembered.</summary>
    public CodePointSet Starters() => Start().Starters;

    private (CodePointSet Starters, bool MayBeEmpty) Start()
    {
        switch (this)
        {
            case Reference reference:
                return (reference.Target.Repeated < 0 ? CodePointSet.All : CodePointSet.Of(reference.Target.Repeated), true);
            case OneOf one:
                return (one.Set, false);
            case Repeat repeat when repeat.Body.Start() is var body:
                return (body.Starters, body.MayBeEmpty || repeat.Min == 0);
            case Choice choice when choice.Options.Select(option => option.Start()).ToList() is var options:
                return (CodePointSet.UnionOf(options.Select(option => option.Starters)), options.Exists(option => option.MayBeEmpty));
        }

        var (sets, mayBeEmpty) = (new List<CodePointSet>(), true);
        foreach (var part in ((Sequence)this).Parts.TakeWhile(_ => mayBeEmpty))
        {
            (var set, mayBeEmpty) = part.Start();
            sets.Add(set);
        }

        return (CodePointSet.UnionOf(sets), mayBeEmpty);
    }

    private IEnumerable<Group> Groups(HashSet<Pattern> seen) => this switch
    {
        _ when !HasGroups || !seen.Add(this) => [],
        Group group => group.Body.Groups(seen).Prepend(group),
        Sequence sequence => sequence.Parts.SelectMany(part => part.Groups(seen)),
        Choice choice => choice.Options.SelectMany(option => option.Groups(seen)),
        _ => ((Repeat)this).Body.Groups(seen),
    };

    private static bool Refers(IReadOnlyList<Pattern> parts) => parts.Any(part => part.HasReferences);

    private static long SizeOf(IReadOnlyList<Pattern> parts) => parts.Sum(part => part.Size);

    private static int DepthOver(IReadOnlyList<Pattern> parts) => parts.Count == 0 ? 0 : parts.Max(part => part.Depth) + 1;

    /// <summary>One code point of a set.</summary>
    public class OneOf(CodePointSet set, bool isReference = false) : Pattern(matchesEmpty: false, size: 1, depth: 0, hasGroups: false, isReference)
    {
        public CodePointSet Set => set;
    }

    /// <summary>Remembered text, or a character as often as that is long. It is an empty set, so whatever does not know the text finds no match.</summary>
    public sealed class Reference(TextReference target) : OneOf(CodePointSet.Empty, isReference: true)
    {
        public TextReference Target => target;
    }

    /// <summary>The parts in order. With no parts, the empty text.</summary>
    public class Sequence : Pattern
    {
        public Sequence(IReadOnlyList<Pattern> parts)
            : this(parts, DepthOver(parts), parts.Any(part => part.HasGroups))
        {
        }

        private protected Sequence(IReadOnlyList<Pattern> parts, int depth, bool hasGroups)
            : base(parts.All(part => part.MatchesEmpty), Math.Max(1, SizeOf(parts)), depth, hasGroups, Refers(parts)) => Parts = parts;

        public IReadOnlyList<Pattern> Parts { get; }
    }

    /// <summary><c>(?&lt;name&gt;...)</c>. It is a sequence of one part, so whatever has no use for the name sees only the body.</summary>
    public sealed class Group(string name, Pattern body) : Sequence([body], body.Depth, hasGroups: true)
    {
        public string Name => name;

        public Pattern Body => Parts[0];
    }

    /// <summary>Any one of the options, of which there is at least one.</summary>
    public sealed class Choice(IReadOnlyList<Pattern> options)
        : Pattern(options.Any(option => option.MatchesEmpty), SizeOf(options), DepthOver(options), options.Any(option => option.HasGroups), Refers(options))
    {
        public IReadOnlyList<Pattern> Options { get; } = options;
    }

    /// <summary>The body, at least <paramref name="min"/> times and at most <paramref name="max"/> (null: no bound).</summary>
    public sealed class Repeat(Pattern body, int min, int? max)
        : Pattern(min == 0 || body.MatchesEmpty, (body.Size * Math.Max(1, max ?? min)) + 1, body.Depth + 1, body.HasGroups, body.HasReferences)
    {
        public Pattern Body { get; } = body;

        public int Min { get; } = min;

        public int? Max { get; } = max;
    }
}

/// <summary><c>\k&lt;name&gt;</c>, or <c>x{\k&lt;name&gt;}</c>, where <paramref name="Repeated"/> is the character and not -1.</summary>
internal readonly record struct TextReference(string Name, int Repeated, bool IgnoresCase);
