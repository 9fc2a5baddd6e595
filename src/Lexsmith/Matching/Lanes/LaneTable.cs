using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// The <see cref="LaneAutomaton"/>, packed in the fastest <see cref="StepFormat"/> that it fits. A state is the offset of its row in pairs of entries,
/// and every entry leads to a row of this table, which is what lets the walk go without bounds checks.
/// </summary>
internal sealed class LaneTable
{
    /// <summary>Event bytes run from 1 to this; a wide table counts the multiples of it in a second byte.</summary>
    public const int EventsPerByte = KernelSet.Stop - 1;

    private const int MaxEntries = 1 << 20;
    private const int MaxPairEntries = 1 << 17;
    private const int MaxPairWidth = sbyte.MaxValue;
    private const int MaxModes = 256;

    private readonly ModeViews _views;
    private readonly int _placesInUse;
    private readonly int _rowLength;

    public LaneTable(LexerTables tables)
    {
        _views = new ModeViews(tables.Modes);
        Width = tables.Dfa.Classes.Trailing + 1;
        var automaton = new LaneAutomaton(tables, _views, Math.Min(ushort.MaxValue, MaxEntries / RoundUp(Width, WideStep.RowMultiple)));
        var rows = automaton.Rows;
        _placesInUse = automaton.PlacesInUse;
        Outcomes = tables.Outcomes;
        Lookup = new ClassLookup(tables.Dfa.Classes);
        ModeSteps = new ModeStep[Outcomes.Count + automaton.Pops.Count];
        for (var code = Outcomes.FirstModeChange; code < ModeSteps.Length; code++)
        {
            ModeSteps[code] = code < Outcomes.Count ? ModeStep.Of(Outcomes[code]) : automaton.Pops[code - Outcomes.Count];
        }

        FirstBlock = Array.Exists(tables.Rules, rule => rule.Extent is not (null or Extent.Regular)) ? LaneWalk.LaneCount * LaneWalk.Short : LaneBlock.Capacity;

        var isWide = ModeSteps.Length - 1 > EventsPerByte;
        var fitsPairs = Width <= MaxPairWidth && rows.Count * RoundUp(Width * Width, 2) <= MaxPairEntries;
        (Format, _rowLength) = isWide ? (StepFormat.Wide, RoundUp(Width, WideStep.RowMultiple))
            : fitsPairs ? (StepFormat.Pair, RoundUp(Width * Width, 2))
            : (StepFormat.Narrow, RoundUp(Width, 2));

        Entries = new uint[rows.Count * _rowLength];
        for (var state = 0; state < rows.Count; state++)
        {
            Pack(rows, rows[state], Entries.AsSpan(state * _rowLength, _rowLength));
        }

        LongQuotes = new LongQuotes(this, tables.Rules);
        var isStateless = tables is { UsesIndent: false, Modes: [{ UnclosedMessage: null }] } && Outcomes.FirstModeChange == Outcomes.Count;
        ShortWalk = isStateless && ShortWalk.Suits(automaton) ? new ShortWalk(automaton, Lookup.Classes) : null;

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

    /// <summary>The length of a scan's first block: short where the plain walker may search past all of it much faster than the lanes walk it.</summary>
    public int FirstBlock { get; }

    public ClassLookup Lookup { get; }

    public LongQuotes LongQuotes { get; }

    /// <summary>Null if this lexer cannot use one.</summary>
    public ShortWalk? ShortWalk { get; }

    public OutcomeTable Outcomes { get; }

    /// <summary>For each event that changes mode, how. Those from <c>Outcomes.Count</c> on are the pops.</summary>
    public ModeStep[] ModeSteps { get; }

    /// <summary>For each event byte, 1 if it hints that a walk began in the wrong state.</summary>
    public byte[] Suspicion { get; } = new byte[256];

    /// <summary>Whether lanes can serve this lexer. The plain walker serves the others.</summary>
    public static bool Suits(LexerTables tables) =>
        BitConverter.IsLittleEndian && tables.Dfa.Classes.FitsBytes && tables.Modes.Length <= MaxModes && tables.Outcomes.Count < short.MaxValue;

    /// <summary>The state at a token boundary, with the mode stack popped to at most some depth.</summary>
    public uint StartState(ModeStack modes, LinePlace place, int maxDepth = int.MaxValue)
    {
        var view = _views.Count == 1 ? 0 : _views.Of(modes, maxDepth);
        return Offset((uint)((view * _placesInUse) + (_placesInUse == 1 ? 0 : (int)place)));
    }

    /// <summary>One step, for guesses; the lanes take theirs through <see cref="IStep"/>.</summary>
    public uint Next(uint state, int unitClass, out bool endsToken)
    {
        var entry = Entries[(state * 2) + (Format == StepFormat.Pair ? (unitClass * Width) + Lookup.Classes.Trailing : unitClass)];
        endsToken = (byte)entry != LaneAutomaton.NoEvent;
        return Format switch { StepFormat.Narrow => NarrowStep.StateOf(entry), StepFormat.Pair => PairStep.StateOf(entry), _ => WideStep.StateOf(entry) };
    }

    private static int RoundUp(int value, int multiple) => (value + multiple - 1) / multiple * multiple;

    private static uint EventByte(uint entry) => (ushort)entry == LaneAutomaton.Handover ? KernelSet.Stop : (ushort)entry;

    private static uint EventBytes(uint entry) => (ushort)entry is LaneAutomaton.NoEvent or LaneAutomaton.Handover
        ? EventByte(entry)
        : (((ushort)entry - 1u) / EventsPerByte << 8) | ((((ushort)entry - 1u) % EventsPerByte) + 1);

    private uint Offset(uint state) => state * (uint)(_rowLength / 2);

    private void Pack(List<uint[]> rows, uint[] row, Span<uint> packed)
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
