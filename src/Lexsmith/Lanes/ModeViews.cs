using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Lanes;

/// <summary>
/// What the lanes know of the mode stack. A view is a mode and the view that a <c>pop</c> is expected to return to. Each mode has a usual view,
/// numbered as the mode, which returns to the first mode that pushes it; a few more views cover the shallowest other stacks.
/// An expectation may be wrong, so the scanner checks each against the real stack.
/// </summary>
internal sealed class ModeViews
{
    // Each further view is another copy of its mode's states. A mode that pushes itself, as for brackets, is met deep on the stack
    // far more often than any other, so such modes have this many to themselves.
    private const int MaxFurtherViews = 4;

    // A larger automaton gets one of each sort, since more would only fill the table.
    private const int MostStatesForAllViews = 512;

    private readonly List<int> _modes = [];
    private readonly List<int> _returns = [];
    private readonly int _modeCount;
    private readonly int _furtherViews;
    private int _viewsOfNesting;
    private int _otherViews;

    public ModeViews(LexerTables tables)
    {
        var modes = tables.Modes;
        (_modeCount, _furtherViews) = (modes.Length, tables.Dfa.StateCount > MostStatesForAllViews ? 1 : MaxFurtherViews);
        for (var mode = 0; mode < modes.Length; mode++)
        {
            _modes.Add(mode);
            _returns.Add(mode == Mode.Main ? Mode.Main : -1);
        }

        // Breadth first from Main, so that each mode's usual view is the first stack on which it is met.
        var reached = new List<int> { Mode.Main };
        for (var index = 0; index < reached.Count; index++)
        {
            foreach (var rule in modes[_modes[reached[index]]].ChangingRules)
            {
                var view = reached[index];
                foreach (var change in tables.Rules[rule].Changes)
                {
                    Reach(view, change, reached);
                    view = After(view, change);
                }
            }
        }

        for (var mode = 0; mode < modes.Length; mode++)
        {
            _returns[mode] = Math.Max(_returns[mode], Mode.Main);
        }
    }

    public int Count => _modes.Count;

    public int ModeOf(int view) => _modes[view];

    public int After(int view, ModeChange[] changes)
    {
        foreach (var change in changes)
        {
            view = After(view, change);
        }

        return view;
    }

    /// <summary>The view of a stack, once it has been popped to at most this depth.</summary>
    public int Of(int mode, SharedStack? below, int maxDepth)
    {
        while (below?.Depth > maxDepth)
        {
            (mode, below) = ((int)below.Item, below.Below);
        }

        return OfTop(mode, below, MaxFurtherViews + 1);
    }

    private int OfTop(int mode, SharedStack? below, int levels) =>
        Find(mode, below is null || levels == 0 ? Mode.Main : OfTop((int)below.Item, below.Below, levels - 1));

    private int After(int view, ModeChange change) => change.Action switch
    {
        ModeAction.Push => Find(change.Target, view),
        ModeAction.Pop => _returns[view],
        _ => Find(change.Target, _returns[view]),
    };

    private int Find(int mode, int returnsTo)
    {
        for (var view = _modeCount; view < _modes.Count; view++)
        {
            if (_modes[view] == mode && _returns[view] == returnsTo)
            {
                return view;
            }
        }

        return mode;
    }

    private void Reach(int view, ModeChange change, List<int> reached)
    {
        if (change.Action is not (ModeAction.Push or ModeAction.GoTo))
        {
            return;
        }

        var returnsTo = change.Action == ModeAction.Push ? view : _returns[view];
        ref var furtherViews = ref _modes[returnsTo] == change.Target ? ref _viewsOfNesting : ref _otherViews;
        if (_returns[change.Target] < 0)
        {
            _returns[change.Target] = returnsTo;
            reached.Add(change.Target);
        }
        else if (_returns[Find(change.Target, returnsTo)] != returnsTo && furtherViews < _furtherViews)
        {
            furtherViews++;
            reached.Add(Count);
            _modes.Add(change.Target);
            _returns.Add(returnsTo);
        }
    }
}
