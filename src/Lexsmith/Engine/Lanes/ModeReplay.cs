using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Lanes;

/// <summary>Applies the mode changes of tokens from the lanes to the real stack, and cuts the run where the lanes went on in another mode.</summary>
internal sealed class ModeReplay
{
    private const int Room = TokenSource.BatchSize + (2 * TokenRun.Slack);

    // A run whose bounds are its indexes, so that selecting from it gives indexes.
    private TokenRun? _numbered;
    private int[] _indexes = [];
    private int[] _unused = [];
    private ushort[] _codes = [];

    /// <returns>The position up to which the plain walker must match, which may be the run's end, or <see cref="LaneScanner.NoHandover"/>.</returns>
    public int Run(in LaneRequest request, TokenRun run, int first)
    {
        var (outcomes, pops, modes) = (request.Table.Outcomes, request.Table.Pops, request.Context.Modes);
        var numbered = _numbered ??= Allocate();
        run.Codes.AsSpan(first, run.Count - first).CopyTo(numbered.Codes);
        var changes = new CodeRange(outcomes.FirstModeChange, ushort.MaxValue);
        var count = request.Kernels.Select(numbered, 0, run.Count - first, changes, _indexes, _unused, _codes);
        for (var change = 0; change < count; change++)
        {
            var (index, code) = (first + _indexes[change], _codes[change]);
            if (code >= outcomes.Count)
            {
                var pop = pops[code - outcomes.Count];
                run.Codes[index] = pop.Code;
                modes.TryApply(new ModeChange(ModeAction.Pop, 0));
                if (modes.Current != pop.Mode)
                {
                    run.Count = index + 1;
                    return run.End;
                }
            }
            else if (!modes.TryApply(outcomes[code].Change))
            {
                // The stack is full; the plain walker reports that.
                run.Count = index;
                return run.End + 1;
            }
        }

        return LaneScanner.NoHandover;
    }

    private TokenRun Allocate()
    {
        (_indexes, _unused, _codes) = (new int[Room], new int[Room], new ushort[Room]);
        var numbered = new TokenRun(Room);
        for (var index = 0; index < numbered.Bounds.Length; index++)
        {
            numbered.Bounds[index] = index;
        }

        return numbered;
    }
}
