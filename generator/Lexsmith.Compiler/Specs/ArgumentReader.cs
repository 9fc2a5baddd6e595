using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Reads one argument. It only finds where a set or pattern ends; the pattern parser reads what is inside.</summary>
internal static class ArgumentReader
{
    /// <summary>Reads a keyword or symbol: a literal, or any run of non-blank characters.</summary>
    public static void ReadListItem(Line line)
    {
        if (line.Current is '"' or '\'')
        {
            LiteralReader.Read(line);
            if (line.Current == ',')
            {
                line.Reject(line.Position + 1, SpecProblems.UnexpectedText, "Arguments are separated by spaces. Remove the comma.", " ");
            }
            else
            {
                RejectAttached(line, "Put a space between two arguments, and a backslash before a quote inside a literal.");
            }
        }
        else if (!Typography.TryReject(line, inList: true))
        {
            line.Take(PartKind.Bare, line.Find(line.Position, Line.IsBlank));
        }
    }

    /// <summary>Reads an argument of an option, or of any statement but <c>keywords</c> and <c>symbols</c>.</summary>
    public static void Read(Line line)
    {
        switch (line.Current)
        {
            case '"' or '\'':
                LiteralReader.Read(line);
                RejectAttached(line, "Put a space between two arguments, and a backslash before a quote inside a literal. For a repetition, write a /pattern/.");
                break;
            case '[':
                ReadSet(line);
                break;
            case '{' when PatternOutline.FragmentAt(line.Text, line.Position) is { } name:
                TakeSet(line, line.Position + name.Length + 2);
                break;
            case '/':
                ReadPattern(line);
                break;
            default:
                if (!Typography.TryReject(line, inList: false))
                {
                    line.Take(PartKind.Bare, BareEnd(line));
                }

                break;
        }
    }

    /// <summary>Where the bare text at the cursor ends. A comma or blank among type arguments, <c>Pair&lt;int, long&gt;</c>, is part of it.</summary>
    public static int BareEnd(Line line)
    {
        var isType = line.Parts.Count > 0 && line.Parts[line.Parts.Count - 1] is { Kind: PartKind.Option, Text: var option }
            && Vocabulary.FindOption(option, line.Verb) is { Arguments: [{ Names: NameKind.Type }, ..] };
        var depth = 0;
        var end = line.Position + 1;
        for (; end < line.End && (depth > 0 || !EndsArgument(line, end)); end++)
        {
            depth += !isType ? 0 : line[end] switch { '<' => 1, '>' => -1, _ => 0 };
        }

        return end;
    }

    /// <summary>The rest of the line, with the missing close at its end or before its options. Null if there is nothing to enclose.</summary>
    public static string? Closed(Line line, string close)
    {
        var rest = line.Slice(line.Position, line.TrimmedEnd());
        var open = rest.IndexOf(" -> ", StringComparison.Ordinal) is >= 0 and var arrow ? rest.Substring(0, arrow) : rest;

        // A last backslash would escape the close.
        var isEscaping = (open.Length - open.TrimEnd('\\').Length) % 2 == 1;
        return open.Length == 1 ? null : rest.Insert(open.Length, isEscaping ? '\\' + close : close);
    }

    /// <summary>Whether a literal, set or pattern may end before this position.</summary>
    public static bool MayEndAt(Line line, int position) => line[position] == '#' || EndsArgument(line, position);

    private static bool EndsArgument(Line line, int position) =>
        Line.IsBlank(line[position]) || line[position] == ',' || (line[position] == '-' && line[position + 1] == '>');

    private static void ReadSet(Line line)
    {
        var end = SetEnd(line, line.Position);
        if (end < 0)
        {
            var advice = line.At("[]") || line.At("[^]")
                ? @"A ']' that comes first is a member, so a set cannot be empty; for any character write [\s\S]."
                : @"Add ']' at its end, and write a bracket or backslash inside it as \[, \] or \\.";
            line.Abandon(line.TrimmedEnd(), SpecProblems.Unterminated, $"This set is not closed. {advice}", Closed(line, "]"));
            return;
        }

        TakeSet(line, end);
    }

    private static void TakeSet(Line line, int end)
    {
        line.Take(PartKind.Set, end);
        if (line.Current is not ('[' or '{') || line.Verb != Verbs.Word)
        {
            RejectAttached(line, line.Verb == Verbs.Word || line.Verb == Verbs.Whitespace
                ? $"'{line.Verb}' repeats its set by itself; for anything else write 'token Name = /pattern/'."
                : "A set matches one character; for more, write a pattern between slashes, such as /[a-z]+/.");
        }
    }

    private static int SetEnd(Line line, int start) => PatternOutline.SetEnd(line.Text, start, line.End);

    private static void ReadPattern(Line line)
    {
        var start = line.Position;
        if (line.At("//") && !IsEmptyPattern(line))
        {
            line.Abandon(line.TrimmedEnd(), SpecProblems.UnexpectedText, "A comment in a spec starts with '#'. If these slashes are text to match, put them in quotes: \"//\".", "#" + line.Slice(start + 2, line.TrimmedEnd()));
            return;
        }

        // An unclosed set must not hide the closing slash: the pattern parser has the better message for it.
        var close = PatternClose(line, skipSets: true) is >= 0 and var slash ? slash : PatternClose(line, skipSets: false);
        if (close < 0)
        {
            line.Abandon(line.TrimmedEnd(), SpecProblems.Unterminated, "This pattern is not closed. Add '/' at its end, on the same line; or, if the slash is text to match, put it in quotes.", Closed(line, "/"));
            return;
        }

        line.Take(new Part(PartKind.Pattern, line.Slice(start + 1, close)), new(SourceSpan.Between(start, close + 1), start + 1));
        var hasCaseFlag = line.Current == 'i' && EndsArgument(line, line.Position + 1);
        RejectAttached(line, hasCaseFlag ? "Patterns take no flags; write '-> ignorecase'." : @"A slash ends the pattern; write one inside it as \/.");
        if (hasCaseFlag)
        {
            line.Advise(static flag => Fix.TurnIntoOption(flag, Options.IgnoreCase.Name));
        }
    }

    private static bool IsEmptyPattern(Line line)
    {
        var next = line.Find(line.Position + 2, static unit => !Line.IsBlank(unit));
        return line.Verb != Verbs.Comment && (next == line.End || line[next] is '#' or ',' || (line[next] == '-' && line[next + 1] == '>'));
    }

    private static int PatternClose(Line line, bool skipSets)
    {
        for (var position = line.Position + 1; position > 0 && position < line.End;)
        {
            if (line[position] == '/')
            {
                return position;
            }

            position = line[position] switch
            {
                '\\' => position + 2,
                '[' when skipSets => SetEnd(line, position),
                _ => position + 1,
            };
        }

        return -1;
    }

    /// <summary>Rejects text that follows a closing quote, bracket or slash with no blank between.</summary>
    private static void RejectAttached(Line line, string advice)
    {
        if (!MayEndAt(line, line.Position))
        {
            var end = line.Find(line.Position, Line.IsBlank);
            line.Abandon(end, SpecProblems.UnexpectedText, $"Unexpected {Excerpt.Of(line.Slice(line.Position, end))}. {advice}");
        }
    }
}
