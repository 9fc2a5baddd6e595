using System.Globalization;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>
/// Finds what .NET reads as a back-reference. For <c>\101</c> and <c>\&lt;a&gt;</c> that depends on the pattern's groups,
/// which may come later, so these are read as characters and judged at the end.
/// </summary>
internal sealed class BackReferences(PatternText text)
{
    private readonly List<(int Start, string Written, string Group)> _undecided = [];
    private readonly HashSet<string> _names = [];
    private readonly HashSet<int> _numbers = [];
    private int _unnamed;

    /// <summary>Takes note of a group that captures in .NET; null for one without a name.</summary>
    public void AddGroup(string? name)
    {
        if (name is null)
        {
            _unnamed++;
        }
        else if (NumberOf(name) is { } number)
        {
            _numbers.Add(number);
        }
        else
        {
            _names.Add(name);
        }
    }

    /// <summary>At a backslash: rejects what can only be a back-reference, and moves past it.</summary>
    public bool TryReject()
    {
        var start = text.Position++;
        var isSure = text.TryTake("k");
        string? group = null;
        if (text.Current is '<' or '\'')
        {
            var close = text.TakeCodePoint() == '<' ? ">" : "'";
            var name = IsDigit(text.Current) ? text.TakeWhile(IsDigit) : text.TakeWhile(static unit => NamedSets.IsWordCharacter(unit));
            group = name.Length > 0 && text.TryTake(close) ? name : null;
        }
        else if (!isSure && text.Current is >= '1' and <= '9')
        {
            group = text.TakeWhile(IsDigit);
            isSure = group.Length == 1;
        }

        if (isSure)
        {
            Report(start, text.From(start));
            return true;
        }

        if (group is not null)
        {
            _undecided.Add((start, text.From(start), group));
        }

        text.Position = start;
        return false;
    }

    /// <summary>Judges the rest, once all groups are known.</summary>
    public void Finish()
    {
        foreach (var (start, written, group) in _undecided)
        {
            if (NumberOf(group) is { } number ? HasNumber(number) : _names.Contains(group))
            {
                Report(start, written);
            }
            else if (!IsDigit(written[1]))
            {
                text.Warn(
                    PatternWarnings.LikeBackReference,
                    start,
                    written.Length,
                    $"{Excerpt.Of(written)} is a back-reference in .NET, but here it matches the text {Excerpt.Of(written.Substring(1))}. To match that text, leave the backslash out.");
            }
        }
    }

    private static bool IsDigit(char unit) => unit is >= '0' and <= '9';

    private static int? NumberOf(string name) => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    // .NET numbers the groups without a name first, and gives those with a name the next numbers that are free.
    private bool HasNumber(int number) =>
        _numbers.Contains(number) || number - _unnamed - _numbers.Count(each => each > _unnamed && each < number) <= _names.Count;

    private void Report(int start, string written) => text.Report(
        PatternProblems.BackReference,
        start,
        written.Length,
        $"{Excerpt.Of(written)} is a back-reference, which a pattern cannot have. For a close that repeats part of its opener, use 'fence' or 'block'; "
        + @"for a choice of quotes, one 'quote' each. In a 'token' or an 'until', \k<name> matches what an earlier token kept with 'remember name'.");
}
