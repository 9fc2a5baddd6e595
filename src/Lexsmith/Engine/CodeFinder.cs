using Lexsmith.Engine.Kernels;
using Lexsmith.Engine.Tables;

namespace Lexsmith.Engine;

/// <summary>Finds the tokens of a run whose codes are in a range, with the kernel that selects tokens: given indexes for bounds, it selects indexes.</summary>
internal sealed class CodeFinder
{
    private int[] _numbers = [];
    private int[] _indexes = [];
    private int[] _unusedEnds = [];
    private ushort[] _unusedCodes = [];

    /// <summary>The result is valid until the next call.</summary>
    public ReadOnlySpan<int> Find(KernelSet kernels, TokenRun run, int first, CodeRange range)
    {
        if (_numbers.Length < run.Bounds.Length)
        {
            var length = run.Bounds.Length;
            (_numbers, _indexes, _unusedEnds, _unusedCodes) = (new int[length], new int[length], new int[length], new ushort[length]);
            for (var index = 0; index < length; index++)
            {
                _numbers[index] = index;
            }
        }

        return _indexes.AsSpan(0, kernels.Select(_numbers.AsSpan(first), run.Codes.AsSpan(first), run.Count - first, range, _indexes, _unusedEnds, _unusedCodes));
    }
}
