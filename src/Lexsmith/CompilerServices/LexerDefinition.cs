using System.ComponentModel;
using Lexsmith.Engine.Lanes;
using Lexsmith.Engine.Tables;

namespace Lexsmith.CompilerServices;

/// <summary>A lexer's tables, loaded. It may be used from many threads at once. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LexerDefinition
{
    private const int NewestFormat = 1;

    private LaneTable? _lanes;
    private long _unitsWalked;

    /// <summary>Loads the tables that the generator wrote.</summary>
    /// <param name="tables">The tables, in the format of this or any earlier version.</param>
    /// <param name="callbacks">The methods of the <c>call</c> options. Without them, those rules' tokens stand as matched.</param>
    /// <exception cref="NotSupportedException">The tables come from a later version of Lexsmith than this run time.</exception>
    public LexerDefinition(ReadOnlySpan<byte> tables, TokenCallbacks? callbacks = null)
    {
        var reader = new TableReader(tables);
        var format = reader.Number();
        if (format is < 1 or > NewestFormat)
        {
            throw new NotSupportedException(
                $"This lexer has tables of format {format}, but this version of Lexsmith reads formats up to {NewestFormat}. Update the application's Lexsmith package.");
        }

        Dfa = new Dfa(ref reader);
        Kinds = reader.List(static (ref reader) => new KindInfo(ref reader));
        var indentKind = reader.Optional();
        var dedentKind = reader.Optional();
        Rules = Rule.ReadAll(ref reader, Dfa);
        Modes = Mode.ReadAll(ref reader, Rules);
        Outcomes = new OutcomeTable(Rules, Modes, Kinds, indentKind, dedentKind);
        Callbacks = callbacks;

        UsesIndent = indentKind >= 0;
        UsesLineStart = Array.Exists(Modes, mode => mode.UsesLineStart);
    }

    internal Dfa Dfa { get; }

    internal KindInfo[] Kinds { get; }

    internal Rule[] Rules { get; }

    internal Mode[] Modes { get; }

    internal OutcomeTable Outcomes { get; }

    internal TokenCallbacks? Callbacks { get; }

    internal bool UsesIndent { get; }

    internal bool UsesLineStart { get; }

    /// <summary>The lanes' table, if it has been built.</summary>
    internal LaneTable? ReadyLanes => _lanes;

    /// <summary>Built on first use. Threads that race here build equal tables, and one of them is kept.</summary>
    internal LaneTable Lanes => _lanes ?? Interlocked.CompareExchange(ref _lanes, new LaneTable(this), null) ?? _lanes;

    /// <summary>A kind's name in messages.</summary>
    public string GetDisplayName(int kind) => KindAt(kind).DisplayName;

    /// <summary>Whether a kind is in a category, in constant time.</summary>
    public bool IsIn(int kind, int category) => KindAt(kind).IsIn(category);

    /// <summary>The category that a visitor tries for a kind after another, or first if that is -1; -1 after the last.</summary>
    public int GetNextCategory(int kind, int category) => KindAt(kind).CategoryAfter(category);

    /// <summary>
    /// Whether the lanes' table repays building, now that this much more is to be scanned: the plain walker goes on until it has spent
    /// about as long as that takes. Threads that race here only miscount.
    /// </summary>
    internal bool EarnsLanes(int units) => _lanes is not null || (_unitsWalked + units >= (long)Dfa.Transitions.Length * Modes.Length && LaneTable.Suits(this));

    internal void CountWalked(int units) => _unitsWalked += units;

    internal KindInfo KindAt(int kind) => (uint)kind < (uint)Kinds.Length ? Kinds[kind] : throw new ArgumentOutOfRangeException(nameof(kind), kind, "The lexer has no such kind.");
}
