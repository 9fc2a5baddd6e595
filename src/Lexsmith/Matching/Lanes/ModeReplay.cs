using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>Applies the mode changes of tokens from the lanes to the real stack, and cuts the run where the lanes went on in another mode.</summary>
internal sealed class ModeReplay
{
    private readonly CodeFinder _finder = new();

    /// <summary>The least depth that the stack has had since this was last set.</summary>
    public int LowestDepth { get; set; }

    /// <returns>The position up to which the plain walker must match, which may be the run's end, or <see cref="LaneScanner.NoHandover"/>.</returns>
    public int Run(in LaneRequest request, TokenRun run, int first)
    {
        var (steps, modes, codes) = (request.Table.ModeSteps, request.Context.Modes, run.Codes);
        var changes = _finder.Find(request.Kernels, run, first, new CodeRange(request.Table.Outcomes.FirstModeChange, ushort.MaxValue));
        var stack = modes.Below.Lend(room: changes.Length + 1);
        var (mode, depth, lowest, handover) = (modes.Current, modes.Below.Count, modes.Below.Count, LaneScanner.NoHandover);

        // Pushes and pops follow no pattern, so they take one path: the mode is always written above the stack, which grows, stays or shrinks.
        foreach (var index in changes)
        {
            var step = steps[codes[index]];
            if (depth + step.Growth > modes.MaxDepth && step.Growth > 0)
            {
                // The stack is full; the plain walker reports that.
                run.Count = index;
                handover = run.End + 1;
                break;
            }

            stack[depth] = mode;
            depth = AtLeastZero(depth + step.Growth);
            lowest -= AtLeastZero(lowest - depth);
            (codes[index], mode) = (step.Code, step.Mode);

            var isPop = step.Growth >> 1;
            if (((stack[depth] ^ mode) & isPop) != 0)
            {
                (mode, run.Count) = (stack[depth], index + 1);
                handover = run.End;
                break;
            }
        }

        (modes.Current, LowestDepth) = (mode, Math.Min(LowestDepth, lowest));
        modes.Below.TakeBack(depth, lowest);
        return handover;
    }

    private static int AtLeastZero(int number) => number & ~(number >> 31);
}

/// <summary>What an event of the lanes does to the mode stack.</summary>
/// <param name="Code">The code of its token.</param>
/// <param name="Growth">1 for a push, -1 for a pop, and otherwise 0.</param>
/// <param name="Mode">The mode in which the lanes go on after it.</param>
internal readonly record struct ModeStep(ushort Code, short Growth, int Mode)
{
    public static ModeStep Of(Outcome outcome) => new(outcome.Code, (short)(outcome.Change.Action == ModeAction.Push ? 1 : 0), outcome.Change.Target);
}
