using System.Buffers;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>Finds what <c>{}</c> matched in a fence's opener. As in a regex, the prefix takes all that it can.</summary>
internal static class FenceMarker
{
    public static ReadOnlySpan<TUnit> Find<TUnit>(Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> opener)
        where TUnit : unmanaged
    {
        var text = opener[..Units.Back(opener, opener.Length, fence.TailLength)];
        var isLeadEnd = ArrayPool<bool>.Shared.Rent(text.Length + 1);
        var start = MarkLeadEnds(dfa, fence.Lead, text, isLeadEnd) is var lastLeadEnd and >= 0
            ? LastMarkerStart(dfa, fence.ReversedMarker, text, isLeadEnd.AsSpan(0, lastLeadEnd + 1))
            : 0;
        ArrayPool<bool>.Shared.Return(isLeadEnd);
        return text[start..];
    }

    private static int MarkLeadEnds<TUnit>(Dfa dfa, int state, ReadOnlySpan<TUnit> text, Span<bool> isLeadEnd)
        where TUnit : unmanaged
    {
        var lastEnd = -1;
        for (var position = 0; state != Dfa.Dead;)
        {
            isLeadEnd[position] = dfa.Accept(state) != Dfa.NoAccept;
            lastEnd = isLeadEnd[position] ? position : lastEnd;
            if (position == text.Length)
            {
                break;
            }

            var next = Units.Decode(text, position);
            state = dfa.Next(state, dfa.ClassOf(next.Value));
            position += next.Length;
        }

        return lastEnd;
    }

    private static int LastMarkerStart<TUnit>(Dfa dfa, int state, ReadOnlySpan<TUnit> text, ReadOnlySpan<bool> isLeadEnd)
        where TUnit : unmanaged
    {
        var position = text.Length;
        while (position > 0 && !(position < isLeadEnd.Length && isLeadEnd[position] && dfa.Accept(state) != Dfa.NoAccept))
        {
            position = Units.StartOf(text, position - 1);
            state = dfa.Next(state, dfa.ClassOf(Units.Decode(text, position).Value));
        }

        return position;
    }
}
