using System.Runtime.CompilerServices;
using Lexsmith.Buffers;

namespace Lexsmith.Lists;

/// <summary>Narrows the chunks that an edit replaced down to the tokens that differ.</summary>
internal static class ChangeFinder
{
    /// <param name="old">The table before the edit.</param>
    /// <param name="edited">The table after it.</param>
    /// <param name="first">The first chunk that was replaced.</param>
    /// <param name="oldEnd">The first of the old chunks after it that was kept.</param>
    /// <param name="edit">The edit.</param>
    public static TokenChange Find(ChunkTable old, ChunkTable edited, int first, int oldEnd, TextEdit edit)
    {
        var newEnd = oldEnd + edited.Count - old.Count;
        var index = old.FirstTokenOf(first);
        var (removed, inserted) = (old.FirstTokenOf(oldEnd) - index, edited.FirstTokenOf(newEnd) - index);

        var before = CountSame(new Walk(old, index), new Walk(edited, index), step: 1, Math.Min(removed, inserted), moved: 0, (0, edit.Start));
        (index, removed, inserted) = (index + before, removed - before, inserted - before);

        var after = CountSame(
            new Walk(old, index + removed - 1), new Walk(edited, index + inserted - 1), step: -1, Math.Min(removed, inserted), edit.Growth, (edit.OldEnd, int.MaxValue));
        return new TokenChange(index, removed - after, inserted - after);
    }

    /// <summary>Counts the tokens that lie in an untouched range of the old text, and are the same but for having moved.</summary>
    private static int CountSame(Walk old, Walk edited, int step, int limit, int moved, (int Start, int End) untouched)
    {
        var count = 0;
        while (count < limit)
        {
            var (left, leftIndex, leftOffset) = old.At(count * step);
            var (right, rightIndex, rightOffset) = edited.At(count * step);
            var together = step > 0 ? Math.Min(left.Count - leftIndex, right.Count - rightIndex) : Math.Min(leftIndex, rightIndex) + 1;
            var shift = leftOffset + moved - rightOffset;
            var wanted = Math.Min(together, limit - count);
            var same = CountSame(left, leftIndex, right, rightIndex, step, wanted, shift);
            while (same > 0 && leftIndex + ((same - 1) * step) is var last && (left.Starts[last] + leftOffset < untouched.Start || left.Ends[last] + leftOffset > untouched.End))
            {
                same--;
            }

            count += same;
            if (same < wanted)
            {
                break;
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CountSame(TokenArrays left, int leftIndex, TokenArrays right, int rightIndex, int step, int limit, int shift)
    {
        var count = 0;
        while (count < limit && left.Codes[leftIndex] == right.Codes[rightIndex]
            && left.Starts[leftIndex] + shift == right.Starts[rightIndex] && left.Ends[leftIndex] + shift == right.Ends[rightIndex])
        {
            (count, leftIndex, rightIndex) = (count + 1, leftIndex + step, rightIndex + step);
        }

        return count;
    }

    private readonly struct Walk(ChunkTable table, int origin)
    {
        /// <summary>The arrays that hold a token, its index in them, and what turns their offsets into positions.</summary>
        public (TokenArrays Tokens, int Index, int Offset) At(int distance)
        {
            var chunk = table.ChunkOfToken(origin + distance);
            return (table[chunk].Tokens, origin + distance - table.FirstTokenOf(chunk), table.StartOf(chunk) - table[chunk].First);
        }
    }
}
