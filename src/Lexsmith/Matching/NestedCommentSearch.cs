using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>Finds the end of a nested comment. The match counts the comments that are open.</summary>
internal static class NestedCommentSearch
{
    private const int Mismatch = -1;
    private const int Undecided = -2;

    /// <returns>False if the search needs more input.</returns>
    public static bool Run<TUnit>(ref Match match, Extent.NestedComment comment, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var startsAreAscii = (comment.Open[0] | comment.Close[0]) < DfaLayout.AsciiCount;
        while (match.Count > 0
            && (match.Position = startsAreAscii ? Units.Find(text, match.Position, comment.Open[0], comment.Close[0]) : match.Position) < text.Length)
        {
            var closeEnd = EndOf(comment.Close, text, match.Position, isFinal);
            var end = closeEnd == Mismatch ? EndOf(comment.Open, text, match.Position, isFinal) : closeEnd;
            if (end == Undecided)
            {
                break;
            }

            match.Count += end == Mismatch ? 0 : closeEnd == Mismatch ? 1 : -1;
            match.Position = end == Mismatch ? match.Position + Units.Decode(text, match.Position).Length : end;
        }

        (match.End, match.Step) = (match.Position, match.Count == 0 ? MatchStep.Matched : isFinal ? MatchStep.Unterminated : match.Step);
        return match.Step != MatchStep.NestedComment;
    }

    private static int EndOf<TUnit>(int[] delimiter, ReadOnlySpan<TUnit> text, int position, bool isFinal)
        where TUnit : unmanaged
    {
        foreach (var expected in delimiter)
        {
            var next = position < text.Length ? Units.Decode(text, position, isFinal) : default;
            if (next.Length == 0 || next.Value != expected)
            {
                return next.Length == 0 && !isFinal ? Undecided : Mismatch;
            }

            position += next.Length;
        }

        return position;
    }
}
