using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns.Unicode;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Reads a .NET character class.</summary>
internal static class SetParser
{
    /// <summary>Reads a text that must be one set and nothing else. Null after a mistake.</summary>
    public static CodePointSet? Parse(string source, Place place, List<SpecDiagnostic> diagnostics, bool ignoreCase = false, Func<string, bool>? isFragment = null)
    {
        var text = new PatternText(source, place, diagnostics, isFragment);
        var set = text.Current == '[' ? Read(text, ignoreCase, depth: 0) : EscapeParser.TryReadClass(text, ignoreCase);
        if (set is null || !text.AtEnd)
        {
            var advice = set is null ? $"Put the characters in brackets: [{Excerpt.Plain(source)}]" : "Leave out what follows it, or use a token with a pattern.";
            text.Report(PatternProblems.NotASet, text.Position, source.Length - text.Position, $"One set of characters belongs here. {advice}");
        }

        return text.HasMistakes ? null : set;
    }

    /// <summary>Reads from an opening bracket to its close.</summary>
    public static CodePointSet Read(PatternText text, bool ignoreCase, int depth)
    {
        var open = text.Position++;
        if (depth > Limits.Nesting)
        {
            text.Report(PatternProblems.TooDeep, open, $"Sets are nested more than {Limits.Nesting} deep here. Subtract one set that lists all the characters.");
            text.Abandon();
        }

        var isNegated = text.TryTake("^");
        var (ranges, classes, subtracted) = (new List<(int, int)>(), new List<CodePointSet>(), CodePointSet.Empty);
        for (var first = text.Position; !text.AtEnd && (text.Current != ']' || text.Position == first);)
        {
            if (text.Position > first && text.Current == '-' && text.Peek(1) == '[')
            {
                subtracted = ReadSubtraction(text, ignoreCase, depth);
            }
            else if (EscapeParser.TryReadClass(text, ignoreCase) is { } named)
            {
                classes.Add(named);
            }
            else
            {
                WarnOfFragment(text);
                ranges.Add(ReadRange(text));
            }
        }

        if (!text.TryTake("]"))
        {
            text.Report(PatternProblems.Unbalanced, open, 1, @"This '[' is not closed. Add ']', or write \[ to match the bracket itself.");
            text.Abandon();
        }

        var listed = CodePointSet.Of(ranges);
        var members = CodePointSet.UnionOf(classes).Union(ignoreCase ? CaseFolding.Close(listed) : listed);
        return (isNegated ? members.Complement() : members).Except(subtracted);
    }

    private static void WarnOfFragment(PatternText text)
    {
        var start = text.Position;
        if (text.TryTakeFragmentName() is { } name && text.IsFragment(name))
        {
            var use = Excerpt.Plain(text.From(start));
            text.Warn(
                PatternWarnings.FragmentInSet,
                start,
                text.Position - start,
                $@"Inside a set, '{use}' is these letters and braces, not the fragment. Write the fragment outside the brackets, as in /{use}|[_]/, or write \{{ to match a brace.");
        }

        text.Position = start;
    }

    private static CodePointSet ReadSubtraction(PatternText text, bool ignoreCase, int depth)
    {
        var start = text.Position++;
        var subtracted = Read(text, ignoreCase, depth + 1);
        if (!text.AtEnd && text.Current != ']')
        {
            text.Report(PatternProblems.InvalidRange, start, @"A subtraction must come last in its set. To match '-' and '[', write \-\[.");
        }

        return subtracted;
    }

    private static (int First, int Last) ReadRange(PatternText text)
    {
        var start = text.Position;
        if (text.Current == '[' && text.Peek(1) == ':' && TryRejectPosixClass(text))
        {
            return ('?', '?');
        }

        // As in .NET, an escaped hyphen starts no range.
        var startsNoRange = text.Current == '\\' && text.Peek(1) == '-';
        var first = ReadMember(text);
        if (startsNoRange || text.Current != '-' || text.Peek(1) is ']' or '[')
        {
            return (first, first);
        }

        text.Position++;
        if (EscapeParser.TryReadClass(text, ignoreCase: false) is not null)
        {
            text.Report(PatternProblems.InvalidRange, start, $@"The range {Excerpt.Of(text.From(start))} ends in a class. To match the hyphen, write \-.");
            return (first, first);
        }

        var last = text.AtEnd ? first : ReadMember(text);
        if (last < first && !text.HasMistakes)
        {
            text.Report(PatternProblems.InvalidRange, start, $@"The range {Excerpt.Of(text.From(start))} runs backwards. Swap its ends, or write \- to match the hyphen.");
        }

        return (first, Math.Max(first, last));
    }

    private static int ReadMember(PatternText text) => text.Current == '\\' ? EscapeParser.ReadCodePoint(text) : text.TakeCodePoint();

    // .NET reads [[:alpha:]] as a few letters and then a bracket, which nobody means.
    private static bool TryRejectPosixClass(PatternText text)
    {
        var start = text.Position;
        text.Position += 2;
        if (text.TakeWhile(char.IsLetter).Length > 0 && text.TryTake(":]"))
        {
            text.Report(PatternProblems.UnknownProperty, start, $@"{Excerpt.Of(text.From(start))} is a POSIX class. Write a range such as a-z, or \p{{L}}, \d, \s or \w.");
            return true;
        }

        text.Position = start;
        return false;
    }
}
