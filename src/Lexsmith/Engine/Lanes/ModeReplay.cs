using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine.Lanes;

/// <summary>Applies the mode changes of tokens from the lanes to the real stack, and cuts the run where the lanes went on in another mode.</summary>
internal sealed class ModeReplay
{
    private readonly CodeFinder _finder = new();

    /// <returns>The position up to which the plain walker must match, which may be the run's end, or <see cref="LaneScanner.NoHandover"/>.</returns>
    public int Run(in LaneRequest request, TokenRun run, int first)
    {
        var (outcomes, pops, modes) = (request.Table.Outcomes, request.Table.Pops, request.Context.Modes);
        foreach (var index in _finder.Find(request.Kernels, run, first, new CodeRange(outcomes.FirstModeChange, ushort.MaxValue)))
        {
            var code = run.Codes[index];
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
}
