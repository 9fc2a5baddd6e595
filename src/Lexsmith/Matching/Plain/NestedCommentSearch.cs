using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>Finds the end of a nested comment. It can stop for more input and go on.</summary>
internal struct NestedCommentSearch(int openerEnd)
{
    private const int Mismatch = -1;
    private const int Undecided = -2;

    /// <summary>How many comments are open.</summary>
    public int Depth { readonly get; private set; } = 1;

    public int Position { readonly get; private set; } = openerEnd;

    public readonly bool IsClosed => Depth == 0;

    /// <returns>False if the search needs more input.</returns>
    public bool Run<TUnit>(Extent.NestedComment comment, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var startsAreAscii = (comment.Open[0] | comment.Close[0]) < CharacterClasses.AsciiCount;
        while (Depth > 0)
        {
            Position = startsAreAscii ? Units.Find(text, Position, comment.Open[0], comment.Close[0]) : Position;
            if (Position == text.Length)
            {
                return isFinal;
            }

            var closeEnd = EndOf(comment.Close, text, isFinal);
            var end = closeEnd == Mismatch ? EndOf(comment.Open, text, isFinal) : closeEnd;
            if (end == Undecided)
            {
                return false;
            }

            Depth += end == Mismatch ? 0 : closeEnd == Mismatch ? 1 : -1;
            Position = end == Mismatch ? Position + Units.Decode(text, Position).Length : end;
        }

        return true;
    }

    private readonly int EndOf<TUnit>(int[] delimiter, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var position = Position;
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
