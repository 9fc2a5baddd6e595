using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>Builds a lexer's <see cref="LaneTable"/> and <see cref="Lanes.ShortWalk"/> once the lexer has scanned enough to repay that. It may be used from many threads at once.</summary>
internal sealed class LaneTableCache(LexerTables tables)
{
    private LaneTable? _table;
    private ShortWalk? _walk;
    private long _unitsWalked;

    /// <summary>The short walk, if it has been built and takes whole inputs of this lexer.</summary>
    public ShortWalk? ShortWalkIfBuilt { get; private set; }

    /// <summary>Built on first use; null if this lexer cannot use one. Threads that race here build equal ones.</summary>
    public ShortWalk? ShortWalk => ShortWalkIfBuilt ??= ShortWalk.Suits(tables) ? _walk ??= new ShortWalk(tables) : null;

    /// <summary>Built on first use. Threads that race here build equal tables, and one of them is kept.</summary>
    public LaneTable Table => _table ?? Interlocked.CompareExchange(ref _table, new LaneTable(tables), null) ?? _table;

    /// <summary>
    /// Whether the table repays building, now that this much more is to be scanned: the plain walker goes on until it has spent
    /// about as long as that takes.
    /// </summary>
    public bool IsWorthUsing(int units) =>
        _table is not null || (_unitsWalked + units >= (long)tables.Dfa.Transitions.Length * Math.Min(tables.Modes.Length, 8) && LaneTable.Suits(tables));

    /// <summary>The short walk for <see cref="ShortWalk.RunOpen"/>, which suits any lexer, once <see cref="IsWorthUsing"/> holds.</summary>
    public ShortWalk? OpenWalkFor(int units) => _walk ??= IsWorthUsing(units) ? new ShortWalk(tables) : null;

    /// <summary>Takes note of what the plain walker has scanned. Threads that race here only miscount.</summary>
    public void CountWalked(int units) => _unitsWalked += units;
}
