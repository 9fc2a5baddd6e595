using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>Finds the tokens of a run whose codes are in a range, and owns the room for the answer.</summary>
internal sealed class CodeFinder
{
    private const int CodesInVector = KernelSet.Overrun / sizeof(ushort);

    private ushort[] _indexes = [];

    /// <summary>The indexes. They are valid until the next call.</summary>
    public ReadOnlySpan<ushort> Find(KernelSet kernels, TokenRun run, CodeRange range)
    {
        if (_indexes.Length < run.Codes.Length)
        {
            _indexes = new ushort[run.Codes.Length];
        }

        // Padding the run to whole vectors spares the kernel a loop over the rest, which is all of a short run. No range holds the code 0.
        run.Codes.AsSpan(run.Count, CodesInVector).Clear();
        return _indexes.AsSpan(0, kernels.Find(run.Codes.AsSpan(0, run.Count + (-run.Count & (CodesInVector - 1))), 0, range, _indexes));
    }
}
