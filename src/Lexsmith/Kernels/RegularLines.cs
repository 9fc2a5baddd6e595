#if NET
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>
/// Does the job of its safe twin, the <see cref="Indenter"/>, on whole lines that are indented by a few spaces. It has no branch on what such a line holds:
/// the open levels are the bits of one number, conditions are masks, and more is written than is kept.
/// </summary>
/// <remarks>
/// Bit <c>n</c> of the levels is set if a block is open at a width of <c>n</c>. Shifted right by a line's width, they say what the line does:
/// <code>
/// levels 0, 4, 8   1 0001 0001
/// width 8                    1   the same level
/// width 0          1 0001 0001   a level, and a dedent for each further bit
/// width 12                   0   an indent
/// width 6                  100   no such level, so the line is left to the indenter
/// </code>
/// A mask is a <see cref="long"/> of all ones or all zeros, made by shifting a difference's sign down. It has 64 bits on every processor, as the levels do.
/// </remarks>
internal static unsafe class RegularLines
{
    /// <summary>How many lines to wait after a try that took none, as in a text that is indented with tabs.</summary>
    public const int LinesBetweenTries = 16;

    // As many blanks as one load of bytes shows, and as many codes as one store of a ulong writes.
    private const int MaxWidth = 32;
    private const int MaxDedents = 4;

    // A copy may pass a line's end by less than this, which a run's slack allows for.
    private const int CopiedAtOnce = 16;

    /// <summary>Adds lines to the output, from the one that starts at token <paramref name="index"/>, up to the first that is not regular.</summary>
    /// <returns>The number of lines.</returns>
    public static int Run<TUnit>(OutcomeTable outcomes, ReadOnlySpan<TUnit> text, TokenRun input, int index, ReadOnlySpan<ushort> lineEnds, SharedStack levels, TokenRun output)
        where TUnit : unmanaged
    {
        Debug.Assert(CopiedAtOnce + MaxDedents <= TokenRun.Slack && (lineEnds.IsEmpty || (index <= lineEnds[0] && lineEnds[^1] < input.Count)));

        // The loads stay inside the text and the run because lines near their ends are left out: a line's first 33 units are read, and the token after its end.
        while (lineEnds is [.. var earlier, var last] && (last + 1 == input.Count || input.Bounds[last] >= text.Length - MaxWidth))
        {
            lineEnds = earlier;
        }

        if (levels.Count > 0 && levels.Top > MaxWidth)
        {
            return 0;
        }

        var open = 1UL;
        foreach (var level in levels.Items)
        {
            open |= 1UL << level;
        }

        var before = open;
        output.Reserve(input.Count - index + (lineEnds.Length * MaxDedents));
        fixed (TUnit* units = text)
        fixed (int* bounds = input.Bounds, outBounds = output.Bounds)
        fixed (ushort* codes = input.Codes, outCodes = output.Codes)
        {
            var lines = Copy(outcomes, units, bounds, codes, index, lineEnds, ref open, outBounds, outCodes, output);
            Update(levels, before, open);
            return lines;
        }
    }

    [MethodImpl(KernelSet.Optimized)]
    private static int Copy<TUnit>(OutcomeTable outcomes, TUnit* text, int* bounds, ushort* codes, long index, ReadOnlySpan<ushort> lineEnds, ref ulong levels, int* outBounds, ushort* outCodes, TokenRun output)
        where TUnit : unmanaged
    {
        var (open, line) = (levels, 0);

        // The output is addressed by the input's indexes, so its pointers move on by each empty token that is put in.
        outBounds += output.Count + 1 - index;
        outCodes += output.Count - index;
        var outStart = outCodes + index;
        fixed (bool* opensLine = outcomes.OpensLine)
        {
            for (; line < lineEnds.Length; line++)
            {
                // Blanks and a comment may stand before the first token.
                long end = lineEnds[line];
                var first = index + 1 - ((byte*)opensLine)[codes[index]];
                first += 1 - ((byte*)opensLine)[codes[first]];
                var hasToken = (first - end) >> 63;
                first = index + ((first - index) & hasToken);

                long width = CountSpaces(text + bounds[index]);
                var afterBlanks = bounds[index] + width;
                var deeper = open >> (int)width;
                var isIndent = (long)(deeper - 1) >> 63;
                var empties = (BitOperations.PopCount(deeper >> 1) - isIndent) & hasToken;

                // Each term is negative for a line that needs the general way: more trivia, other blanks, no such level, many dedents.
                var irregularity = (((byte*)opensLine)[codes[first]] - 1L) | (bounds[first + 1] - afterBlanks - 1) | (UnitAt(text + afterBlanks) - (' ' + 1))
                    | (((long)(deeper & 1) - 1) ^ isIndent) | (MaxDedents - empties);
                long blankCode = outcomes.BlankLineCodes[codes[end]];
                if (((irregularity & hasToken) | (blankCode - 1)) < 0)
                {
                    break;
                }

                // The levels from this width up become this one alone. Then come the trivia, the empty tokens and the rest of the line, each over the excess of the last.
                open ^= ((deeper ^ 1) << (int)width) & (ulong)hasToken;
                *(uint*)(outCodes + index) = *(uint*)(codes + index);
                *(ulong*)(outBounds + index) = *(ulong*)(bounds + index + 1);
                *(ulong*)(outCodes + first) = (ulong)(outcomes.Dedent ^ ((outcomes.Indent ^ outcomes.Dedent) & isIndent)) * 0x0001_0001_0001_0001;
                Vector128.Create(bounds[first]).Store(outBounds + first);
                outCodes += empties;
                outBounds += empties;
                do
                {
                    Vector256.Load(codes + first).Store(outCodes + first);
                    Vector256.Load(bounds + first + 1).Store(outBounds + first);
                    Vector256.Load(bounds + first + 9).Store(outBounds + first + 8);
                }
                while ((first += CopiedAtOnce) <= end);

                // The end of a blank line is trivia.
                outCodes[end] = (ushort)(blankCode ^ ((codes[end] ^ blankCode) & hasToken));
                index = end + 1;
            }
        }

        (levels, output.Count) = (open, output.Count + (int)(outCodes + index - outStart));
        return line;
    }

    private static void Update(SharedStack levels, ulong before, ulong after)
    {
        // The bits below the lowest one that differs.
        var kept = ((before ^ after) - 1) & ~(before ^ after);
        while (levels.Count >= BitOperations.PopCount(before & kept))
        {
            levels.Pop();
        }

        for (var added = after & ~kept; added != 0; added &= added - 1)
        {
            levels.Push(BitOperations.TrailingZeroCount(added));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountSpaces<TUnit>(TUnit* text)
        where TUnit : unmanaged => BitOperations.TrailingZeroCount(~(typeof(TUnit) == typeof(byte)
        ? Vector256.Equals(Vector256.Load((byte*)text), Vector256.Create((byte)' ')).ExtractMostSignificantBits()
        : SpacesAt((ushort*)text) | (SpacesAt((ushort*)text + 16) << 16)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint SpacesAt(ushort* text) => Vector256.Equals(Vector256.Load(text), Vector256.Create((ushort)' ')).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long UnitAt<TUnit>(TUnit* text)
        where TUnit : unmanaged => typeof(TUnit) == typeof(byte) ? *(byte*)text : *(ushort*)text;
}
#endif
