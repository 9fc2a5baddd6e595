using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>A cursor over the text of a set or pattern, and the mistakes found in it so far.</summary>
internal sealed class PatternText(string text, Place place, List<SpecDiagnostic> diagnostics, Func<string, bool>? isFragment = null)
{
    private const int MaxReported = 10;

    private int _mistakes;
    private int _warnings;

    public int Position { get; set; }

    public bool AtEnd => Position >= text.Length;

    /// <summary>The unit at the cursor, or NUL at the end.</summary>
    public char Current => Peek(0);

    public bool HasMistakes => _mistakes > 0;

    /// <summary>Whether the rest has been given up, so that nothing more is reported.</summary>
    public bool IsAbandoned { get; private set; }

    public char Peek(int ahead) => Position + ahead < text.Length ? text[Position + ahead] : '\0';

    public string From(int start) => text.Substring(start, Position - start);

    public Place PlaceFrom(int start) => place.Slice(start, Position - start);

    public bool TryTake(string expected)
    {
        var isThere = string.CompareOrdinal(text, Position, expected, 0, expected.Length) == 0;
        Position += isThere ? expected.Length : 0;
        return isThere;
    }

    public int TakeCodePoint()
    {
        var codePoint = CodePoints.At(text, Position);
        Position += CodePoints.LengthOf(codePoint);
        return codePoint;
    }

    public string TakeWhile(Func<char, bool> matches, int limit = int.MaxValue)
    {
        var start = Position;
        while (!AtEnd && Position - start < limit && matches(Current))
        {
            Position++;
        }

        return From(start);
    }

    /// <summary>Reads <c>{Name}</c>. Null, with the cursor where it was, if that is not there.</summary>
    public string? TryTakeFragmentName()
    {
        var start = Position;
        if (TryTake("{") && TakeWhile(static unit => NamedSets.IsWordCharacter(unit)) is [var first, ..] name && !char.IsDigit(first) && TryTake("}"))
        {
            return name;
        }

        Position = start;
        return null;
    }

    public bool IsFragment(string name) => isFragment?.Invoke(name) == true;

    /// <summary>Reports the text from <paramref name="start"/> up to the cursor.</summary>
    public void Report(Problem problem, int start, string message) => Report(problem.At(PlaceFrom(start), message));

    public void Report(Problem problem, int start, int length, string message) => Report(problem.At(place.Slice(start, length), message));

    public void Warn(Problem problem, int start, int length, string message)
    {
        if (_warnings++ < MaxReported)
        {
            diagnostics.Add(problem.At(place.Slice(start, length), message));
        }
    }

    /// <summary>Takes note of a mistake that has been reported elsewhere.</summary>
    public void Fail() => _mistakes++;

    public void Abandon() => (Position, IsAbandoned) = (text.Length, true);

    private void Report(SpecDiagnostic diagnostic)
    {
        if (_mistakes++ < MaxReported && !IsAbandoned)
        {
            diagnostics.Add(diagnostic);
        }
    }
}
