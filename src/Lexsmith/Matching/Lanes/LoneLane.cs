using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Kernels;
using Lexsmith.Text;

namespace Lexsmith.Matching.Lanes;

/// <summary>
/// Classifies, walks and collects a short stretch in one loop, and goes no further than the caller wants. It gives the events that a block would,
/// which takes longer to set up than this takes to finish.
/// </summary>
internal static class LoneLane
{
    /// <summary>The most units that it walks at once.</summary>
    public const int LongestWalk = 256;

    /// <summary>Adds the tokens from the run's end on, of which there may be none if the first is long.</summary>
    /// <param name="request">What to match, and how far.</param>
    /// <param name="text">The input so far.</param>
    /// <param name="run">Where the tokens go, with events for codes.</param>
    /// <param name="reached">The position of the last code point that it has read.</param>
    /// <returns>Whether it stopped where the plain walker must go on: at a handover, or at the end of a text that is not final.</returns>
    public static bool Walk<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, TokenRun run, out int reached)
        where TUnit : unmanaged
    {
        run.Reserve(LongestWalk + 1);
        var (table, classes) = (request.Table, request.Table.Lookup.Classes);
        var (row, position) = (table.Layout.RowOfState(table.StartState(request.Context, request.Context.LinePosition.Place)), run.End);
        var (limit, stopAt) = ((int)Math.Min(int.MaxValue, (long)position + LongestWalk), request.StopAt);
        while (true)
        {
            // Before the place to stop, no token that ends is the last, so the usual step needs fewer checks.
            position = WalkAscii(table, text[..Math.Min(Math.Min(limit, stopAt), text.Length)], position, ref row, run);
            reached = position;
            var next = position < text.Length ? Units.Decode(text, position, request.IsFinal) : default;
            if (position >= limit || (next.Length == 0 && !request.IsFinal))
            {
                return position < limit;
            }

            var entry = table.Entries[row + table.Layout.ColumnOf(next.Length == 0 ? classes.End : classes.Of(next.Value))];
            if ((byte)entry == KernelSet.Stop)
            {
                return true;
            }

            if ((byte)entry != LaneAutomaton.NoEvent)
            {
                run.Add(table.Layout.EventOf(entry), position);
            }

            if (next.Length == 0 || run.End >= stopAt)
            {
                return false;
            }

            (row, position) = (table.Layout.RowAfter(entry), position + next.Length);
        }
    }

    /// <summary>Whether a scan from a state would find nothing but trivia that changes no mode, up to a position at which a token starts.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool IsTrivia<TUnit>(LaneTable table, ScanState start, ReadOnlySpan<TUnit> text, int position, int end)
        where TUnit : unmanaged
    {
        var (layout, classes, firstKept) = (table.Layout, table.Lookup.Classes, table.Outcomes.Kept.First);
        for (var row = layout.RowOfState(table.StartState(start.Mode, table.Tables.KindGroupOf(start.PreviousKind), start.LinePosition.Place)); position <= end;)
        {
            var next = Units.Decode(text, position);
            var entry = table.Entries[row + layout.ColumnOf(classes.Of(next.Value))];
            if ((byte)entry == KernelSet.Stop || layout.EventOf(entry) >= firstKept)
            {
                return false;
            }

            if (position == end)
            {
                return (byte)entry != LaneAutomaton.NoEvent;
            }

            (row, position) = (layout.RowAfter(entry), position + next.Length);
            position = (byte)entry == LaneAutomaton.NoEvent ? PassRepeats(table, row, entry, text[..Math.Max(position, end)], position) : position;
        }

        return false;
    }

    /// <summary>Whether the walks of a text from two states soon come to the same one, with the same tokens on the way and nothing assumed.</summary>
    public static bool Meet<TUnit>(LaneTable table, uint state, uint other, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        for (var position = 0; position < Math.Min(text.Length, LongestWalk) && Units.Decode(text, position, isFinal: false) is { Length: > 0 } next; position += next.Length)
        {
            var nextClass = table.Lookup.Classes.Of(next.Value);
            (state, other) = (table.Next(state, nextClass, out var ended), table.Next(other, nextClass, out var otherEnded));
            if (ended != otherEnded || ended >= table.Outcomes.FirstModeChange)
            {
                return false;
            }

            if (state == other)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Passes the units whose entry in a row is one that leads back to it, as in blanks and comments. No such step waits for the one before.</summary>
    private static int PassRepeats<TUnit>(LaneTable table, int row, uint entry, ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var (entries, columns) = (table.Entries, table.AsciiColumns);
        while ((uint)position < (uint)text.Length && Units.At(text, position) is var unit && (uint)unit < (uint)columns.Length && entries[row + columns[unit]] == entry)
        {
            position++;
        }

        return position;
    }

    /// <summary>Walks up to the text's end, a handover or a unit past ASCII, and gives that position.</summary>
    private static int WalkAscii<TUnit>(LaneTable table, ReadOnlySpan<TUnit> text, int position, ref int lastRow, TokenRun run)
        where TUnit : unmanaged
    {
        var (entries, columns, layout, row) = (table.Entries, table.AsciiColumns, table.Layout, lastRow);
        var (codes, bounds, count) = (run.Codes, run.Bounds, run.Count);
        for (; (uint)position < (uint)text.Length && Units.At(text, position) is var unit && (uint)unit < (uint)columns.Length; position++)
        {
            var entry = entries[row + columns[unit]];
            if ((byte)entry == KernelSet.Stop)
            {
                break;
            }

            // Every event is written and only a token's is kept, since a branch here could not be predicted.
            (codes[count], bounds[count + 1], row) = (layout.EventOf(entry), position, layout.RowAfter(entry));
            count += ((byte)entry + byte.MaxValue) >> 8;
        }

        (lastRow, run.Count) = (row, count);
        return position;
    }
}
