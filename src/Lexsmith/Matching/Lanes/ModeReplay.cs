using Lexsmith.Buffers;
using Lexsmith.Kernels;
using Lexsmith.Tables;

namespace Lexsmith.Matching.Lanes;

/// <summary>Applies the mode changes of tokens from the lanes to the real stack, and cuts the run where the lanes went on in another mode. It also moves late ends back.</summary>
internal sealed class ModeReplay
{
    private readonly CodeFinder _finder = new();

    /// <returns>The position up to which the plain walker must match, which may be the run's end, or <see cref="LaneScanner.NoHandover"/>.</returns>
    public int Run(in LaneRequest request, TokenRun run, int first) =>
        Run(request, run, _finder.Find(request.Kernels, run, first, new CodeRange(request.Table.Outcomes.FirstModeChange, ushort.MaxValue)), out _);

    /// <summary>Does the same for the tokens with these indexes, up to the first that needs a review, and counts those that it has settled.</summary>
    public static int Run(in LaneRequest request, TokenRun run, ReadOnlySpan<ushort> changes, out int settled)
    {
        var (steps, modes, codes, bounds, count) = (request.Table.Events, request.Context.Modes, run.Codes, run.Bounds, 0);
        var stack = modes.Below.Lend(room: changes.Length + 1);
        var (mode, depth, lowest, handover) = (modes.Current, modes.Below.Count, modes.Below.Count, LaneScanner.NoHandover);

        // Pushes and pops follow no pattern, so they take one path: the mode is always written above the stack, which grows, stays or shrinks.
        for (; count < changes.Length; count++)
        {
            var index = changes[count];
            ref readonly var step = ref steps[codes[index]];
            if (step.NeedsReview)
            {
                break;
            }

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
            bounds[index + 1] -= step.Overshoot;

            // All ones after a pop, and otherwise 0: only a pop can lead to another mode than the lanes assumed.
            var isPop = step.Growth >> 1;
            if (((stack[depth] ^ mode) & isPop) != 0)
            {
                (mode, run.Count) = (stack[depth], index + 1);
                handover = run.End;
                break;
            }
        }

        (modes.Current, modes.LowestDepth, settled) = (mode, Math.Min(modes.LowestDepth, lowest), count);
        modes.Below.TakeBack(depth, lowest);
        return handover;
    }

    private static int AtLeastZero(int number) => number & ~(number >> 31);
}
