using System.Runtime.CompilerServices;

namespace Lexsmith.Tables;

/// <summary>A lexer's tables, as <c>docs/table-format.md</c> specifies them. All but the first section is read on first use, from any thread.</summary>
/// <remarks>What every scan needs is in fields rather than properties, since a new process waits for the JIT to compile each accessor.</remarks>
internal sealed class LexerTables
{
    public const int PlaceCount = (int)LinePlace.InputStart + 1;

    public readonly Dfa Dfa;
    public readonly OutcomeTable Outcomes;
    public readonly LexerTraits Traits;

    /// <summary>The number of groups of kinds that <c>after</c> and <c>notafter</c> tell apart. Group 0 has the start of input.</summary>
    public readonly int KindGroupCount;

    /// <summary>The group of each kind.</summary>
    public readonly string KindGroups;

    /// <summary>The entry states of the offers: by mode, then by the group of the last token's kind, then by place.</summary>
    public readonly string Starts;

    /// <summary>For each code, the kind that the scanner's state remembers of such a token, or 0 if it leaves that as it is.</summary>
    public readonly string PreviousKinds;

    /// <summary>Null if the kinds are the members of a generated enum.</summary>
    public readonly KindMap? KindMap;

    /// <summary>By state: what a walk can still come to, once that has been asked.</summary>
    public object? Outlooks;

    private readonly TableReader _laterSections;
    private readonly object?[] _sections = new object[(int)SectionTag.Channels + 1];

    public LexerTables(string automaton, string details, KindMap? kindMap)
    {
        (KindMap, Traits, KindGroupCount) = (kindMap, (LexerTraits)details[0], details[1]);
        var (position, codeCount) = (5, details[4]);
        KindGroups = details.Substring(position, details[2]);
        Starts = details.Substring(position += KindGroups.Length, details[3] * KindGroupCount * PlaceCount);
        PreviousKinds = details.Substring(position += Starts.Length, codeCount);
        Outcomes = new OutcomeTable(details.Substring(position += codeCount, codeCount), details, position += codeCount, this);
        _laterSections = new TableReader { Words = details, Position = position + OutcomeTable.NumberCount };
        Dfa = new Dfa(automaton, _laterSections);
    }

    public LazyList<KindInfo> Kinds => field ??= new(Open(SectionTag.Kinds), static (reader, _) => new KindInfo(reader));

    public LazyList<Rule> Rules => field ??= new(Open(SectionTag.Rules), static (reader, index) => new Rule(reader, index));

    public LazyList<Mode> Modes => field ??= new(Open(SectionTag.Modes), static (reader, _) => new Mode(reader));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Uses(LexerTraits anyOf) => (Traits & anyOf) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(int mode, int kindGroup, LinePlace place) => Starts[(((mode * KindGroupCount) + kindGroup) * PlaceCount) + (int)place];

    public KindInfo KindAt(int kind) =>
        (uint)kind < (uint)Kinds.Length ? Kinds[kind] : throw new ArgumentOutOfRangeException(nameof(kind), kind, "The lexer has no such kind.");

    public ushort CheckMode(int mode) =>
        (uint)mode < (uint)Modes.Length ? (ushort)mode : throw new ArgumentOutOfRangeException(nameof(mode), mode, "The lexer has no such mode.");

    public TableReader Open(SectionTag tag) => Before(tag).Nested();

    /// <summary>Reads a whole section on first use; null if the lexer has no use for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Section<T>(SectionTag tag, TableReader.ItemReader<T> read)
        where T : class => (_sections[(int)tag] ?? Read(tag, read)) is var section && section == this ? null : (T)section;

    // The tables themselves stand for an empty section.
    private object Read<T>(SectionTag tag, TableReader.ItemReader<T> read)
        where T : class
    {
        var reader = Before(tag);
        return _sections[(int)tag] = reader.Number() == 0 ? this : read(ref reader);
    }

    private TableReader Before(SectionTag tag)
    {
        var sections = _laterSections;
        for (; tag > 0; tag--)
        {
            sections.Nested();
        }

        return sections;
    }
}
