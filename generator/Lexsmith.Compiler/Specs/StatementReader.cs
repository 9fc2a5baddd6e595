using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Reads one statement: <c>verb [Name =] argument... [-&gt; option, option...]</c>.</summary>
internal static class StatementReader
{
    /// <summary>Reads from the line's first word up to the end or the comment of the statement's last line.</summary>
    public static void Read(Line line)
    {
        if (ReadVerb(line) is not { } verb)
        {
            line.SkipRest();
            return;
        }

        line.Verb = verb;
        line.SkipBlanks();
        if (verb.Naming == Naming.Declared)
        {
            ReadDeclaration(line, verb);
        }
        else
        {
            ReadName(line, verb);
        }

        ReadArguments(line, verb.TakesList);
        if (!line.AtEnd)
        {
            ReadOptions(line, verb.TakesList);
        }
    }

    private static Verb? ReadVerb(Line line)
    {
        var start = line.Position;
        var end = line.Find(start, static unit => !char.IsLetterOrDigit(unit) && unit != '_');
        var isWord = end > start;
        end = isWord ? end : line.Find(start, Line.IsBlank);
        var word = line.Slice(start, end);
        var isAssigned = isWord && line[line.Find(end, static unit => !Line.IsBlank(unit))] is '=' or ':';
        var known = Vocabulary.FindVerb(word);

        // Reading on as the verb that was meant keeps the names that the line declares, so their uses are no further errors.
        var verb = known ?? (isAssigned ? null : Vocabulary.GuessVerb(word));
        var place = line.Take(new Part(PartKind.Verb, verb?.Name ?? word), new(SourceSpan.Between(start, end), start));
        if (known is null)
        {
            var instead = verb?.Name ?? (isAssigned ? $"{Verbs.Token} {word}" : word is ['/', '/', ..] ? "#" + word.Substring(2) : null);
            var message = $"{Excerpt.Of(word)} is no statement. {UnknownVerbAdvice(word, verb, isAssigned)}";
            line.Diagnostics.Add(SpecProblems.UnknownStatement.At(place, message, instead is null ? [] : [new(place, instead)]));
        }

        return verb;
    }

    private static string UnknownVerbAdvice(string word, Verb? guess, bool isAssigned) => word switch
    {
        _ when guess is not null => $"Did you mean '{guess.Name}'?",
        _ when isAssigned => $"To define a token, write: token {Excerpt.Plain(word)} = /pattern/",
        ['/', '/' or '*', ..] or ['-', '-', ..] or [';', ..] => "A comment starts with '#'.",
        ['-', '>', ..] or Line.Continuation => "It continues a statement, and there is none above.",
        _ when !char.IsLetter(word[0]) => $"Start the line with a verb, such as 'symbols' or 'token'; or, to continue the statement above, with '{Line.Continuation} '.",
        _ => $"The statements are {string.Join(", ", Vocabulary.AllVerbs)}. To continue the one above, start the line with '{Line.Continuation} '.",
    };

    /// <summary>Reads <c>Name [: Parent]</c>, and the <c>=</c> before any arguments.</summary>
    private static void ReadDeclaration(Line line, Verb verb)
    {
        TakeName(line, PartKind.Name);
        if (line.Current == ':')
        {
            var colon = line.Position++;
            line.SkipBlanks();
            if (!TakeName(line, PartKind.Parent))
            {
                line.Position = colon;
                line.Abandon(colon + 1, SpecProblems.UnexpectedText, $"A name must follow ':', as in: {verb.Example}");
            }
        }

        if (verb.Arguments.Length == 0 || line.AtEnd || line.At("->"))
        {
            return;
        }

        if (line.Current == '=')
        {
            line.Position++;
        }
        else
        {
            line.Abandon(ArgumentReader.BareEnd(line), SpecProblems.UnexpectedText, $"Write '=' before the list, as in: {verb.Example}");
        }
    }

    private static bool TakeName(Line line, PartKind kind)
    {
        var end = NameEnd(line);
        if (end == line.Position)
        {
            return false;
        }

        line.Take(kind, end);
        line.SkipBlanks();
        return true;
    }

    private static void ReadName(Line line, Verb verb)
    {
        var isList = verb.TakesList;
        if (isList ? !char.IsLetter(line.Current) && line.Current != '_' : line.Current is '"' or '\'' or '[' or '/' || Typography.IsQuote(line.Current))
        {
            return;
        }

        var end = NameEnd(line);
        var sign = line.Find(end, static unit => !Line.IsBlank(unit));
        var hasSign = line[sign] == '=' && (!isList || (sign > end && Line.IsBlank(line[sign + 1]) && Identifier.IsValid(line.Slice(line.Position, end))));
        var hasColon = line[sign] == ':' && verb.Naming == Naming.Required;
        if (!hasSign && !hasColon)
        {
            return;
        }

        if (!TakeName(line, PartKind.Name) || hasColon)
        {
            line.Reject(sign + 1, SpecProblems.UnexpectedText, $"Write a name and then '=', as in: {verb.Name} Name = ...");
        }

        line.Position = sign + 1;
    }

    /// <summary>Takes more than an identifier, so that the binder can say what is wrong with <c>my-name</c>.</summary>
    private static int NameEnd(Line line)
    {
        var end = line.Position;
        while (!line.AtEnd && !Line.IsBlank(line[end]) && line[end] is not ('=' or ':') && !(line[end] == '-' && line[end + 1] == '>'))
        {
            end++;
        }

        return end;
    }

    private static void ReadArguments(Line line, bool isList)
    {
        for (SkipToArgument(line); !line.AtEnd && !AtArrow(line, isList); SkipToArgument(line))
        {
            if (isList)
            {
                ArgumentReader.ReadListItem(line);
            }
            else if (line.Current == ',')
            {
                line.Reject(line.Position + 1, SpecProblems.UnexpectedText, "Arguments are separated by spaces. Remove the comma.", " ");
            }
            else
            {
                ArgumentReader.Read(line);
            }
        }
    }

    private static void SkipToArgument(Line line)
    {
        do
        {
            line.SkipBlanks();
        }
        while (UnquotedText.TryReject(line));
    }

    private static bool AtArrow(Line line, bool isList) => line.At("->") && (!isList || Line.IsBlank(line[line.Position + 2]));

    /// <summary>Reads from the arrow on.</summary>
    private static void ReadOptions(Line line, bool isList)
    {
        for (var separator = "->"; !line.AtEnd; separator = ",")
        {
            var start = line.Position;
            line.Position += separator.Length;
            line.SkipBlanks(mustGoOn: separator == ",");
            if (!char.IsLetter(line.Current))
            {
                line.Position = start;
                var advice = isList && separator == "->" ? "To match the arrow itself, put it in quotes: \"->\"." : $"Add one, or remove the '{separator}'.";
                line.Abandon(start + separator.Length, SpecProblems.UnexpectedText, $"An option's name must follow '{separator}'. {advice}", isList && separator == "->" ? "\"->\"" : "");
                return;
            }

            line.Take(PartKind.Option, line.Find(line.Position, static unit => Line.IsBlank(unit) || unit is '"' or '\'' or '[' or '/' or ',' or '=' or '#'));
            ReadOptionArguments(line);
        }
    }

    private static void ReadOptionArguments(Line line)
    {
        for (SkipToArgument(line); !line.AtEnd && line.Current != ','; SkipToArgument(line))
        {
            if (line.At("->"))
            {
                line.Abandon(line.Position + 2, SpecProblems.UnexpectedText, "A statement has one '->'. Separate its options with commas.", ",");
            }
            else if (line.Current == '=')
            {
                line.Reject(line.Position + 1, SpecProblems.UnexpectedText, "An option's argument follows its name directly. Remove the '='.", " ");
            }
            else
            {
                ArgumentReader.Read(line);
            }
        }
    }
}
