using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Patterns;

/// <summary>Rejects the parts of .NET's syntax that an automaton cannot match, and names what does their job here.</summary>
internal static class Irregular
{
    private const string LineStart = "For a token at the start of a line, add '-> linestart' to the rule.";
    private const string LineEnd = @"For a token at the end of a line, add '-> notbefore [^\r\n]' to the rule.";
    private const string Boundary = @"The longest match wins already; to bar what follows, add '-> notbefore [\w]' to the rule.";
    private const string Behind = "Add '-> after Kind' or '-> notafter Kind' to the rule, or '-> linestart'; or use a mode that the token before enters.";

    private static readonly (string Text, string Advice)[] Anchors =
    [
        ("^", LineStart + @" For the start of input, add '-> inputstart'. To match the character, write \^."),
        ("$", LineEnd + @" To match the character, write \$."),
        (@"\A", "For a token at the start of input, add '-> inputstart' to the rule."),
        (@"\G", "Every token starts where the last one ended, so leave it out; or add '-> linestart' to the rule."),
        (@"\z", @"For a token at the end of input, add '-> notbefore [\s\S]' to the rule; for an empty token there, '-> atend'."),
        (@"\Z", LineEnd),
        (@"\b", Boundary),
        (@"\B", @"To ask for what follows, add '-> before [\w]' to the rule."),
    ];

    private static readonly (string Text, Problem Problem, string Message)[] Groups =
    [
        ("(?=", PatternProblems.Lookaround, "A pattern cannot look ahead. Add '-> before /pattern/' to the rule; it also takes a set or a literal."),
        ("(?!", PatternProblems.Lookaround, "A pattern cannot look ahead. Add '-> notbefore /pattern/' to the rule, which also takes a set or a literal; or use 'until' for text up to a literal."),
        ("(?<=", PatternProblems.Lookaround, "A pattern cannot look behind. " + Behind),
        ("(?<!", PatternProblems.Lookaround, "A pattern cannot look behind. " + Behind),
        ("(?>", PatternProblems.UnsupportedGroup, "Nothing backtracks here, so there are no atomic groups. Write '(?:'."),
        ("(?(", PatternProblems.UnsupportedGroup, "A pattern has no conditions. Write the cases as alternatives, or use a 'mode'."),
    ];

    /// <summary>Rejects an anchor at the cursor, and moves past it.</summary>
    public static bool TryRejectAnchor(PatternText text)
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

        return false;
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
