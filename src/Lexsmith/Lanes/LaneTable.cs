using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>
/// The <see cref="LaneAutomaton"/>, packed in the fastest <see cref="StepFormat"/> that it fits, if need be without its keywords.
/// A state is the offset of its row (see <see cref="IStep"/>), and every entry leads to a row of this table,
/// which is what lets the walk go without bounds checks.
/// </summary>
internal sealed class LaneTable
{
    private const int EventsPerByte = EventStretch.CodesPerByte;
    private const int MaxEntries = 1 << 20;
    private const int MaxPairEntries = 1 << 17;
    private const int MaxPairWidth = sbyte.MaxValue;

    // An automaton with more states would hardly fit pairs without its keywords, and trying takes time.
    private const int MaxStatesToSplit = 2048;

    // With these, the start states alone stay within MaxEntries, even at the greatest width and with every further view and place.
    private const int MaxModes = 256;
    private const int MaxKindGroups = 128;

    private readonly LaneStarts _starts;
    private readonly int _rowLength;
    private readonly uint _stateStride;
    private bool _hasSoughtIdleRuns;

    public LaneTable(LexerTables tables)
    {
        (Tables, _starts) = (tables, new LaneStarts(tables));
        var automaton = new LaneAutomaton(tables, _starts);
        Outcomes = tables.Outcomes;
        Assumptions = [.. automaton.Assumptions];
        var rules = tables.Rules.ToArray();
        FirstTile = Array.Exists(rules, rule => rule.Extent is not (null or Extent.Regular)) ? LaneWalk.LaneCount * LaneWalk.Short : LaneTile.MaxUnits;

        // The lookup repays its cost only if the table then takes two slots a step.
        var rows = automaton.Rows;
        if (!FitsPairs(rows) && rows.Count <= MaxStatesToSplit && Candidate <= EventsPerByte
            && KeywordSplit.Run(rows, Candidate) is { } split && FitsPairs(split.Rows))
        {
            (rows, Keywords) = split;
        }

        (Width, Lookup) = (rows.Width, new ClassLookup(rows.Classes));
        var isWide = Candidate - 1 > EventsPerByte;
        (Format, _rowLength) = isWide ? (StepFormat.Wide, RoundUp(Width, WideStep.RowMultiple))
            : FitsPairs(rows) ? (StepFormat.Pair, RoundUp(Width * Width, 2))
            : (StepFormat.Narrow, Width);

        _stateStride = (uint)(_rowLength * sizeof(uint) / (Format == StepFormat.Pair ? PairStep.StateScale : 1));
        Entries = new uint[rows.Count * _rowLength];
        for (var state = 0; state < rows.Count; state++)
        {
            Pack(rows, rows[state], Entries.AsSpan(state * _rowLength, _rowLength));
        }

        var unexpected = Outcomes.Unexpected;
        UnexpectedCode = rows.Rows.Exists(row => LaneRows.EventOf(row[rows.Classes.End]) == unexpected) ? unexpected : default;

        Suspicion[KernelSet.Stop] = 1;
        for (var code = 1; code < Math.Min(Outcomes.Count, KernelSet.Stop) && !isWide; code++)
        {
            Suspicion[code] = (byte)(Outcomes.Kinds[code] == KindInfo.Error ? 1 : 0);
        }
    }

    public StepFormat Format { get; }

    public uint[] Entries { get; }

    /// <summary>The number of classes, with those for the end of input and for trailing units.</summary>
    public int Width { get; }

    /// <summary>The length of a scan's first tile: short where the scanner may search past all of it much faster than the lanes walk it.</summary>
    public int FirstTile { get; }

    public ClassLookup Lookup { get; }

    /// <summary>The keywords, if the rows leave them out; see <see cref="KeywordSplit"/>.</summary>
    public KeywordTable? Keywords { get; }

    /// <summary>The event of a word that must be looked up in <see cref="Keywords"/>.</summary>
    public int Candidate => Outcomes.Count + Assumptions.Length;

    /// <summary>Found on first use; null if there are none to speak of.</summary>
    public IdleRuns? IdleRuns
    {
        get
        {
            if (!_hasSoughtIdleRuns)
            {
                // A thread that sees the flag before the runs only loads one tile without them.
                (field, _hasSoughtIdleRuns) = (IdleRunFinder.Find(this), true);
            }

            return field;
        }
    }

    /// <summary>The code of a character that no rule matches, or 0 if there can be none.</summary>
    public ushort UnexpectedCode { get; }

    public int StateCount => Entries.Length / _rowLength;

    public OutcomeTable Outcomes { get; }

    public LexerTables Tables { get; }

    /// <inheritdoc cref="LaneAutomaton.Assumptions"/>
    public (ushort Code, int Mode)[] Assumptions { get; }

    /// <summary>For each event byte, 1 if it hints that a walk began in the wrong state.</summary>
    public byte[] Suspicion { get; } = new byte[256];

    /// <summary>Whether lanes can serve this lexer. The scanner serves the others.</summary>
    public static bool Suits(LexerTables tables) =>
        BitConverter.IsLittleEndian && tables.Dfa.Classes.FitsBytes && tables.KindGroupCount <= MaxKindGroups
        && tables.Modes.Length * tables.KindGroupCount <= MaxModes && tables.Outcomes.Count < short.MaxValue;

    /// <summary>The most states that a table of this width may have. Padded to wide rows, they still fit.</summary>
    public static int MaxStates(int width) =>
        Math.Min(ushort.MaxValue, Math.Min(MaxEntries / width, WideStep.MaxEntries / RoundUp(width, WideStep.RowMultiple)));

    /// <summary>The state at a token boundary, with the mode stack popped to at most some depth.</summary>
    public uint StartState(in ScanState state, LinePlace place, int maxDepth = int.MaxValue)
    {
        var view = _starts.Views.Count == 1 ? 0 : _starts.Views.Of(state.Mode, state.ModesBelow, maxDepth);
        return Offset((uint)_starts.Of(view, Tables.KindGroups[state.PreviousKind], place));
    }

    /// <summary>The state with a number below <see cref="StateCount"/>.</summary>
    public uint StateOf(int number) => Offset((uint)number);

    public int NumberOf(uint state) => (int)(state / _stateStride);

    public bool IsState(uint state) => NumberOf(state) < StateCount && StateOf(NumberOf(state)) == state;

    /// <summary>One step, with its event as <see cref="LaneAutomaton"/> has it. The lanes take theirs through <see cref="IStep"/>.</summary>
    public uint Next(uint state, int unitClass, out int laneEvent)
    {
        // In a pair, the second class is one that changes nothing.
        var entry = Entries[(NumberOf(state) * _rowLength) + (Format == StepFormat.Pair ? (unitClass * Width) + Lookup.Classes.Trailing : unitClass)];
        var highEvent = Format == StepFormat.Wide ? (int)WideStep.HighEventOf(entry) : 0;
        laneEvent = (byte)entry == KernelSet.Stop ? LaneAutomaton.Handover : (byte)entry + (highEvent * EventsPerByte);
        return Format switch { StepFormat.Narrow => entry >> 8, StepFormat.Pair => entry >> 16, _ => WideStep.StateOf(entry) };
    }

    private static int RoundUp(int value, int multiple) => (value + multiple - 1) / multiple * multiple;

    private static bool FitsPairs(LaneRows rows) => rows.Width <= MaxPairWidth && rows.Count * RoundUp(rows.Width * rows.Width, 2) <= MaxPairEntries;

    private static uint EventByte(uint entry) => (ushort)entry == LaneAutomaton.Handover ? KernelSet.Stop : (ushort)entry;

    private static uint EventBytes(uint entry) => (ushort)entry is LaneAutomaton.NoEvent or LaneAutomaton.Handover
        ? EventByte(entry)
        : (((ushort)entry - 1u) / EventsPerByte << 8) | ((((ushort)entry - 1u) % EventsPerByte) + 1);

    private uint Offset(uint state) => state * _stateStride;

    private void Pack(LaneRows rows, uint[] row, Span<uint> packed)
    {
        for (var first = 0; first < row.Length; first++)
        {
            var entry = row[first];
            if (Format != StepFormat.Pair)
            {
                packed[first] = Format == StepFormat.Wide
                    ? WideStep.Entry(Offset(entry >> 16), EventBytes(entry))
                    : NarrowStep.Entry(Offset(entry >> 16), EventByte(entry));
                continue;
            }

            var secondRow = rows[(int)(entry >> 16)];
            for (var second = 0; second < secondRow.Length; second++)
            {
                packed[(first * row.Length) + second] = PairStep.Entry(Offset(secondRow[second] >> 16), EventByte(entry), EventByte(secondRow[second]));
            }
        }
    }
}
