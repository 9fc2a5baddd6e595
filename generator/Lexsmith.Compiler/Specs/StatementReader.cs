using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Specs;

/// <summary>Reads one line: <c>verb [Name =] argument... [-&gt; option, option...]</c>.</summary>
internal static class StatementReader
{
    /// <summary>Reads from the line's first word up to its end or its comment.</summary>
    public static void Read(Line line)
    {
        if (ReadVerb(line) is not { } verb)
        {
            line.Position = line.End;
            return;
        }

        line.SkipBlanks();
        if (verb.Naming == Naming.Declared)
        {
            ReadDeclaration(line, verb);
        }
        else
        {
            ReadName(line, verb);
        }

        var isList = Verbs.TakesList(verb.Name);
        ReadArguments(line, isList);
        if (!line.AtEnd)
        {
            ReadOptions(line, isList);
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
        var known = Verbs.Find(word);

        // Reading on as the verb that was meant keeps the names that the line declares, so their uses are no further errors.
        var verb = known ?? (isAssigned ? null : Verbs.Guess(word));
        var place = line.Take(new Part(PartKind.Verb, verb?.Name ?? word), new(SourceSpan.Between(start, end), start));
        if (known is null)
        {
            line.Diagnostics.Add(SpecProblems.UnknownStatement.At(place, $"{Excerpt.Of(word)} is no statement. {UnknownVerbAdvice(word, verb, isAssigned)}"));
        }

        return verb;
    }

    private static string UnknownVerbAdvice(string word, Verb? guess, bool isAssigned) => word switch
    {
        _ when guess is not null => $"Did you mean '{guess.Name}'?",
        _ when isAssigned => $"To define a token, write: token {Excerpt.Plain(word)} = /pattern/",
        ['/', '/' or '*', ..] or ['-', '-', ..] or [';', ..] => "A comment starts with '#'.",
        ['-', '>', ..] => "Options stand on the same line as their statement.",
        _ when !char.IsLetter(word[0]) => "A statement stands on one line; start this one with its verb, such as 'symbols' or 'token'.",
        _ => $"The statements are {Excerpt.List(Verbs.All.Select(verb => verb.Name))}.",
    };

    /// <summary>Reads <c>Name [: Parent]</c>, and the <c>=</c> before a category's kinds.</summary>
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

        if (verb.Name != "category" || line.AtEnd || line.At("->"))
        {
            return;
        }

        if (line.Current == '=')
        {
            line.Position++;
        }
        else
        {
            line.Abandon(ArgumentReader.BareEnd(line), SpecProblems.UnexpectedText, $"Write '=' before the kinds, as in: {verb.Example}");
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
        var isList = Verbs.TakesList(verb.Name);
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
        for (line.SkipBlanks(); !line.AtEnd && !AtArrow(line, isList); line.SkipBlanks())
        {
            if (isList)
            {
                ArgumentReader.ReadListItem(line);
            }
            else if (line.Current == ',')
            {
                line.Reject(line.Position + 1, SpecProblems.UnexpectedText, "Arguments are separated by spaces. Remove the comma.");
            }
            else
            {
                ArgumentReader.Read(line);
            }
        }
    }

    private static bool AtArrow(Line line, bool isList) => line.At("->") && (!isList || Line.IsBlank(line[line.Position + 2]));

    /// <summary>Reads from the arrow on.</summary>
    private static void ReadOptions(Line line, bool isList)
    {
        for (var separator = "->"; !line.AtEnd; separator = ",")
        {
            var start = line.Position;
            line.Position += separator.Length;
            line.SkipBlanks();
            if (!char.IsLetter(line.Current))
            {
                line.Position = start;
                var advice = isList && separator == "->" ? "To match the arrow itself, put it in quotes: \"->\"." : $"Add one, or remove the '{separator}'.";
                line.Abandon(start + separator.Length, SpecProblems.UnexpectedText, $"An option's name must follow '{separator}'. {advice}");
                return;
            }

            line.Take(PartKind.Option, line.Find(line.Position, static unit => Line.IsBlank(unit) || unit is '"' or '\'' or '[' or '/' or ',' or '=' or '#'));
            ReadOptionArguments(line);
        }
    }

    private static void ReadOptionArguments(Line line)
    {
        for (line.SkipBlanks(); !line.AtEnd && line.Current != ','; line.SkipBlanks())
        {
            if (line.At("->"))
            {
                line.Abandon(line.Position + 2, SpecProblems.UnexpectedText, "A statement has one '->'. Separate its options with commas.");
            }
            else if (line.Current == '=')
            {
                line.Reject(line.Position + 1, SpecProblems.UnexpectedText, "An option's argument follows its name directly. Remove the '='.");
            }
            else
            {
                ArgumentReader.Read(line);
            }
        }
    }
}
