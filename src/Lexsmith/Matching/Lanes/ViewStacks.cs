using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Takes each of the <see cref="ModeViews"/> for one whole stack of modes: the first with which it is reached from the start of input.
/// A walk that follows only the changes between those stacks assumes nothing, so no replay has to check it.
/// </summary>
internal sealed class ViewStacks
{
    public const int None = -1;

    private readonly Stack?[] _stacks;
    private readonly HashSet<(int View, int Rule)> _followed = [];
    private readonly bool[] _isEnteredByMore;

    public ViewStacks(ModeViews views, Mode[] modes)
    {
        (_stacks, _isEnteredByMore) = (new Stack?[views.Count], new bool[views.Count]);
        _stacks[Mode.Main] = new Stack(Mode.Main, Below: null, modes[Mode.Main].UnclosedCode != 0);
        var (reached, live) = (new List<int> { Mode.Main }, new ModeStack());
        for (var index = 0; index < reached.Count; index++)
        {
            var (view, stack) = (reached[index], _stacks[reached[index]]!);
            foreach (var rule in modes[stack.Mode].ListedRules)
            {
                live.Current = stack.Mode;
                live.Below.Restore(stack.Below);
                live.TryApply(rule.Changes);
                var (next, after) = (views.After(view, rule.Changes), new Stack(live.Current, live.Below.Save(), live.UnclosedCode(modes) != 0));
                if (_stacks[next] is null && after.Mode == views.ModeOf(next))
                {
                    _stacks[next] = after;
                    reached.Add(next);
                }

                if (_stacks[next]?.Is(after.Mode, after.Below) == true)
                {
                    _followed.Add((view, rule.Index));
                    _isEnteredByMore[next] |= rule.IsMore;
                }
            }
        }
    }

    /// <summary>The stack of a view; null if no followed change leads there.</summary>
    public Stack? this[int view] => _stacks[view];

    /// <summary>Whether the changes of a rule lead from the stack of a view to that of the view after them.</summary>
    public bool Follows(int view, Rule rule) => rule.Changes.Length == 0 || _followed.Contains((view, rule.Index));

    /// <summary>Whether a match with <c>more</c> leads to a view.</summary>
    public bool IsEnteredByMore(int view) => _isEnteredByMore[view];

    /// <summary>The view that has the modes of a state, or <see cref="None"/>.</summary>
    public int ViewOf(ScanState state)
    {
        for (var view = 0; view < _stacks.Length; view++)
        {
            if (_stacks[view]?.Is(state.Mode, state.ModesBelow) == true)
            {
                return view;
            }
        }

        return None;
    }

    /// <param name="Mode">The current mode.</param>
    /// <param name="Below">Those that <c>push</c> has left.</param>
    /// <param name="IsUnclosed">Whether it is an error for the input to end here.</param>
    public sealed record Stack(int Mode, SharedStack.Snapshot? Below, bool IsUnclosed)
    {
        public bool Is(int mode, SharedStack.Snapshot? below) => mode == Mode && SharedStack.Snapshot.AreEqual(below, Below);
    }
}
