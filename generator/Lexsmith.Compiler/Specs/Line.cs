using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>A cursor over one line of a spec and those that continue it, and the statement that has been read from them so far.</summary>
/// <param name="text">The whole spec.</param>
/// <param name="start">Where the line starts.</param>
/// <param name="place">The place of its statement.</param>
internal sealed class Line(string text, int start, Place place)
{
    /// <summary>What starts a line that goes on with the statement above.</summary>
    public const string Continuation = "...";

    private static readonly char[] LineEnds = ['\r', '\n'];

    private bool _isAbandoned;

    public string Text => text;

    /// <summary>Where the current line ends, before its line end.</summary>
    public int End { get; private set; } = EndOf(text, start);

    /// <summary>The statement's verb, once it has been read.</summary>
    public Verb? Verb { get; set; }

    /// <summary>The comments that the cursor has passed, each with the number of parts before it.</summary>
    public List<(SourceSpan Span, int PartsBefore)> Comments { get; } = [];

    /// <summary>An offset into <see cref="Text"/>.</summary>
    public int Position { get; set; } = start;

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

    public bool At(string expected) => Position + expected.Length <= End && StandsAt(Position, expected);

    public string Slice(int from, int to) => text.Substring(from, to - from);

    /// <summary>Moves to the statement's next part, which may be on a line that starts with <c>...</c> or <c>-&gt;</c>.</summary>
    /// <param name="mustGoOn">Whether the statement cannot end here, so that any line continues it.</param>
    public void SkipBlanks(bool mustGoOn = false)
    {
        Position = Find(Position, static unit => !IsBlank(unit));
        while (AtEnd && Parts.Count > 0 && FindNextText() is var next && next < text.Length)
        {
            var isMarked = StandsAt(next, Continuation) && (next + Continuation.Length == text.Length || IsBlank(text[next + Continuation.Length]));
            if (!isMarked && !StandsAt(next, "->") && !mustGoOn)
            {
                return;
            }

            while (End < next)
            {
                PassComment();
                (Position, End) = (End + 1, EndOf(text, End + 1));
                Position = Find(Position, static unit => !IsBlank(unit));
            }

            Position = _isAbandoned ? End : Find(isMarked ? next + Continuation.Length : next, static unit => !IsBlank(unit));
        }
    }

    /// <summary>Takes note of the comment at the cursor, if there is one.</summary>
    public void PassComment()
    {
        if (Current == '#')
        {
            Comments.Add((SourceSpan.Between(Position, TrimmedEnd()), Parts.Count));
        }
    }

    /// <summary>The offset of the first unit at or after <paramref name="from"/> that matches, or else <see cref="End"/>.</summary>
    public int Find(int from, Func<char, bool> matches)
    {
        while (from < End && !matches(text[from]))
        {
            from++;
        }

        return from;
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

    /// <summary>Reports the text from the cursor up to <paramref name="end"/>, and moves past it. <paramref name="instead"/> is what should stand there.</summary>
    public void Reject(int end, Problem problem, string message, string? instead = null)
    {
        var rejected = Take(PartKind.Unreadable, end);
        Diagnostics.Add(problem.At(rejected, message, instead is null ? [] : [new(rejected, instead)]));
    }

    /// <summary>Rejects the text up to <paramref name="end"/> and gives up on the rest, whose meaning is now unknown.</summary>
    public void Abandon(int end, Problem problem, string message, string? instead = null)
    {
        Reject(end, problem, message, instead);
        SkipRest();
    }

    /// <summary>Adds a fix to the mistake that was reported last.</summary>
    public void Advise(Func<Place, Fix> fix)
    {
        var last = Diagnostics[Diagnostics.Count - 1];
        Diagnostics[Diagnostics.Count - 1] = last with { Fixes = new([fix(last.Place)]) };
    }

    /// <summary>Ends the statement with the line that the cursor has moved to.</summary>
    public void EndWithCursorsLine() => Position = End = EndOf(text, Position);

    /// <summary>Passes over the rest of the statement.</summary>
    public void SkipRest()
    {
        (Position, _isAbandoned) = (End, true);
        SkipBlanks();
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

    private static int EndOf(string text, int start) => text.IndexOfAny(LineEnds, start) is >= 0 and var found ? found : text.Length;

    private bool StandsAt(int position, string expected) => string.CompareOrdinal(text, position, expected, 0, expected.Length) == 0;

    /// <summary>The first offset after this line that is neither blank nor in a comment.</summary>
    private int FindNextText()
    {
        var position = End;
        while (position < text.Length && (IsBlank(text[position]) || text[position] == '#'))
        {
            position = text[position] == '#' ? EndOf(text, position) : position + 1;
        }

        return position;
    }
}
