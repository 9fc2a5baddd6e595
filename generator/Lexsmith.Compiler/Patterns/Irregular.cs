using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Rejects the parts of .NET's syntax that an automaton cannot match, and names what does their job here.</summary>
internal static class Irregular
{
    private const string LineStart = "For a token at the start of a line, add '-> linestart' to the rule.";
    private const string LineEnd = @"For a token at the end of a line, add '-> notbefore [^\r\n]' to the rule.";
    private const string Boundary = @"The longest match wins already; to bar what follows, add '-> notbefore [\w]' to the rule.";
    private const string Behind = "Use '-> linestart', a mode that the token before enters, or '-> call' to see that token's kind.";

    private static readonly (string Text, string Advice)[] Anchors =
    [
        ("^", LineStart + @" To match the character, write \^."),
        ("$", LineEnd + @" To match the character, write \$."),
        (@"\A", LineStart),
        (@"\G", "Every token starts where the last one ended, so leave it out; or add '-> linestart' to the rule."),
        (@"\z", @"For a token at the end of input, add '-> notbefore [\s\S]' to the rule."),
        (@"\Z", LineEnd),
        (@"\b", Boundary),
        (@"\B", @"To ask for what follows, add '-> before [\w]' to the rule."),
    ];

    private static readonly (string Text, Problem Problem, string Message)[] Groups =
    [
        ("(?=", PatternProblems.Lookaround, "A pattern cannot look ahead. Add '-> before [set]' to the rule."),
        ("(?!", PatternProblems.Lookaround, "A pattern cannot look ahead. Add '-> notbefore [set]' to the rule, or use 'until' for text up to a literal."),
        ("(?<=", PatternProblems.Lookaround, "A pattern cannot look behind. " + Behind),
        ("(?<!", PatternProblems.Lookaround, "A pattern cannot look behind. " + Behind),
        ("(?>", PatternProblems.UnsupportedGroup, "Nothing backtracks here, so there are no atomic groups. Write '(?:'."),
        ("(?(", PatternProblems.UnsupportedGroup, "A pattern has no conditions. Write the cases as alternatives, or use a 'mode'."),
    ];

    /// <summary>Rejects an anchor or back-reference at the cursor, and moves past it.</summary>
    public static bool TryRejectAtom(PatternText text)
    {
        var start = text.Position;
        foreach (var (anchor, advice) in Anchors)
        {
            if (text.TryTake(anchor))
            {
                text.Report(PatternProblems.Anchor, start, $"'{anchor}' is an anchor, which a pattern cannot have. {advice}");
                return true;
            }
        }

        if (text.Current != '\\' || text.Peek(1) is not ((>= '1' and <= '9') or 'k'))
        {
            return false;
        }

        text.Position += 2;
        _ = text.TryTake("<") || text.TryTake("'");
        text.TakeWhile(text.From(start)[1] == 'k' ? char.IsLetterOrDigit : char.IsDigit);
        _ = text.From(start)[1] == 'k' && (text.TryTake(">") || text.TryTake("'"));
        text.Report(
            PatternProblems.BackReference,
            start,
            $"{Excerpt.Of(text.From(start))} is a back-reference, which a pattern cannot have. For a close that repeats part of its opener, use 'fence'; for a choice of quotes, one 'quote' each.");
        return true;
    }

    /// <summary>Rejects the opening of a lookaround, atomic or conditional group at the cursor, and moves past it.</summary>
    public static bool TryRejectGroup(PatternText text)
    {
        var start = text.Position;
        foreach (var (opening, problem, message) in Groups)
        {
            if (text.TryTake(opening))
            {
                text.Report(problem, start, message);

                // A condition is read on as a group of its own.
                text.Position -= opening == "(?(" ? 1 : 0;
                return true;
            }
        }

        return false;
    }
}
