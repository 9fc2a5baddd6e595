using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>A cursor over one line of a spec, and the statement that has been read from it so far.</summary>
/// <param name="text">The whole spec.</param>
/// <param name="span">The line, without its line end.</param>
/// <param name="place">The place of its statement.</param>
internal sealed class Line(string text, SourceSpan span, Place place)
{
    public string Text => text;

    public int End => span.End;

    /// <summary>An offset into <see cref="Text"/>.</summary>
    public int Position { get; set; } = span.Start;

    public List<Part> Parts { get; } = [];

    public List<PartLocation> Locations { get; } = [];

    public List<SpecDiagnostic> Diagnostics { get; } = [];

    /// <summary>The unit at the cursor, or a line feed at the line's end.</summary>
    public char Current => this[Position];

    /// <summary>Whether nothing but a comment is left.</summary>
    public bool AtEnd => Position >= End || Current == '#';

    public char this[int position] => position < End ? text[position] : '\n';

    /// <summary>No-break spaces come with text pasted from a page, and byte order marks with joined files.</summary>
    public static bool IsBlank(char unit) => char.IsWhiteSpace(unit) || unit == '\uFEFF';

    public bool At(string expected) => Position + expected.Length <= End && string.CompareOrdinal(text, Position, expected, 0, expected.Length) == 0;

    public string Slice(int start, int end) => text.Substring(start, end - start);

    public void SkipBlanks() => Position = Find(Position, static unit => !IsBlank(unit));

    /// <summary>The offset of the first unit from <paramref name="start"/> on that matches, or else <see cref="End"/>.</summary>
    public int Find(int start, Func<char, bool> matches)
    {
        while (start < End && !matches(text[start]))
        {
            start++;
        }

        return start;
    }

    /// <summary>Adds the text from the cursor up to <paramref name="end"/> as a part.</summary>
    public Place Take(PartKind kind, int end) => Take(new Part(kind, Slice(Position, end)), new(SourceSpan.Between(Position, end), Position));

    /// <summary>Adds a part, and moves past it.</summary>
    public Place Take(Part part, PartLocation location)
    {
        Parts.Add(part);
        Locations.Add(location);
        Position = location.Whole.End;
        return place with { Part = Parts.Count - 1 };
    }

    /// <summary>Gives a place to text that is no part of the statement, such as its comment.</summary>
    public Place Mark(SourceSpan marked)
    {
        var position = Position;
        var mark = Take(new Part(PartKind.Unreadable, Slice(marked.Start, marked.End)), new(marked, marked.Start, IsMark: true));
        Position = position;
        return mark;
    }

    /// <summary>Reports the text from the cursor up to <paramref name="end"/>, and moves past it.</summary>
    public void Reject(int end, Problem problem, string message) => Diagnostics.Add(problem.At(Take(PartKind.Unreadable, end), message));

    /// <summary>Rejects the text up to <paramref name="end"/> and gives up on the rest, whose meaning is now unknown.</summary>
    public void Abandon(int end, Problem problem, string message)
    {
        Reject(end, problem, message);
        Position = End;
    }

    /// <summary>Where the line ends without its trailing blanks.</summary>
    public int TrimmedEnd()
    {
        var end = End;
        while (end > Position && IsBlank(text[end - 1]))
        {
            end--;
        }

        return end;
    }
}
