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
        var index = old.FirstTokenOf(first);
        var (removed, inserted) = (old.FirstTokenOf(oldEnd) - index, edited.FirstTokenOf(oldEnd + edited.Count - old.Count) - index);

        var before = CountSame((old, index), (edited, index), step: 1, Math.Min(removed, inserted), moved: 0, (0, edit.Start));
        (index, removed, inserted) = (index + before, removed - before, inserted - before);

        var after = CountSame(
            (old, index + removed - 1), (edited, index + inserted - 1), step: -1, Math.Min(removed, inserted), edit.Growth, (edit.OldEnd, int.MaxValue));
        return new TokenChange(index, removed - after, inserted - after);
    }

    /// <summary>
    /// Goes forwards or backwards from a token of each table, and counts those that lie in an untouched range of the old text and have only moved.
    /// </summary>
    private static int CountSame(
        (ChunkTable Table, int Token) old, (ChunkTable Table, int Token) edited, int step, int limit, int moved, (int Start, int End) untouched)
    {
        var count = 0;
        while (count < limit)
        {
            var (left, leftIndex, leftStart) = Locate(old.Table, old.Token + (count * step));
            var (right, rightIndex, rightStart) = Locate(edited.Table, edited.Token + (count * step));
            var (shift, lowest, highest) = (leftStart + moved - rightStart, untouched.Start - leftStart, untouched.End - leftStart);
            var (was, now) = (left.Entries, right.Entries);
            for (; count < limit && (uint)leftIndex < (uint)was.Count && (uint)rightIndex < (uint)now.Count; count++, leftIndex += step, rightIndex += step)
            {
                var token = was[leftIndex];
                if (token with { Start = token.Start + shift, End = token.End + shift } != now[rightIndex] || token.Start < lowest || token.End > highest)
                {
                    return count;
                }
            }
        }

        return count;
    }

    private static (TokenChunk Chunk, int Index, int ChunkStart) Locate(ChunkTable table, int token)
    {
        var chunk = table.ChunkOfToken(token);
        return (table[chunk], token - table.FirstTokenOf(chunk), table.StartOf(chunk));
    }
}
