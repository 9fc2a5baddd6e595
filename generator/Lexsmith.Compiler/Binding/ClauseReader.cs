using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Checks that a statement has the name, arguments and options that its verb takes.</summary>
internal static class ClauseReader
{
    /// <summary>Null for a statement whose verb is unknown, which has been reported.</summary>
    public static Clause? Read(Statement statement, Place place, List<SpecDiagnostic> diagnostics)
    {
        if (Vocabulary.FindVerb(statement.Verb) is not { } verb)
        {
            return null;
        }

        var parts = statement.Parts.Select((part, index) => new Argument(part.Kind, part.Text, place with { Part = index })).ToList();
        var written = parts.FindAll(part => part.Kind is PartKind.Bare or PartKind.Literal or PartKind.Set or PartKind.Pattern or PartKind.Option);
        var arguments = written.TakeWhile(part => part.Kind != PartKind.Option).ToList();
        var name = parts.Find(part => part.Kind == PartKind.Name);
        var inMode = parts.Find(part => part.Kind == PartKind.InMode);

        // "token Name" and [Token("Name")] match no text: they declare a kind for a callback to give, or one for the end of input.
        var isBareName = verb == Verbs.Token && name is null && arguments is [{ Kind: PartKind.Bare } only] && Identifier.IsValid(only.Text);
        var isDeclaration = isBareName || (verb == Verbs.Token && inMode is not null && arguments.Count == 0);
        (name, arguments) = isBareName ? (arguments[0], []) : (name, arguments);

        var mistakes = new List<SpecDiagnostic>();
        CheckName(verb, name, parts[0].Place, mistakes);
        if (mistakes.Count == 0 && !isDeclaration)
        {
            CheckArguments(verb.Name, verb.Example, verb.Arguments, arguments, parts[0].Place, mistakes);
        }

        var hasSoundArguments = mistakes.Count == 0 && !statement.IsBroken;
        var options = ReadOptions(verb, [.. written.SkipWhile(part => part.Kind != PartKind.Option)], mistakes);

        // What else is wrong with a statement that could not be read is a consequence.
        diagnostics.AddRange(statement.IsBroken ? [] : mistakes);
        return new Clause(verb, place, arguments, options)
        {
            Name = name,
            Parent = parts.Find(part => part.Kind == PartKind.Parent),
            InMode = inMode,
            HasSoundArguments = hasSoundArguments,
            IsSound = hasSoundArguments && mistakes.Count == 0,
        };
    }

    private static void CheckName(Verb verb, Argument? name, Place verbPlace, List<SpecDiagnostic> mistakes)
    {
        if (name is null && verb.Naming is Naming.Required or Naming.Declared)
        {
            mistakes.Add(SpecProblems.WrongArguments.At(verbPlace, $"'{verb.Name}' needs a name, as in: {verb.Example}"));
        }
        else if (name is not null && verb.Naming == Naming.None)
        {
            mistakes.Add(SpecProblems.WrongArguments.At(name.Place, $"'{verb.Name}' takes no 'Name ='. Write it as in: {verb.Example}"));
        }
    }

    private static bool CheckArguments(string owner, string example, Slot[] slots, List<Argument> arguments, Place ownerPlace, List<SpecDiagnostic> mistakes)
    {
        for (var index = 0; index < Math.Max(arguments.Count, slots.Length); index++)
        {
            var slot = Slot.At(slots, index);
            var argument = index < arguments.Count ? arguments[index] : null;
            var message = (slot, argument) switch
            {
                ({ IsOptional: false }, null) => $"'{owner}' needs {slot.Description}, as in: {example}",
                (_, null) => null,
                (not null, { Kind: var form }) when slot.Forms.Contains(form) => null,
                (_, { Kind: PartKind.Bare, Text: var word }) when Vocabulary.FindOption(word) is not null => $"'{word}' is an option. Options follow '->', with commas between them.",
                (_, { Kind: PartKind.Bare, Text: "\\" }) => $"A backslash does not continue a statement. Start the next line with '{Line.Continuation}'.",
                (null, _) => $"'{owner}' takes no {(slots.Length == 0 ? "" : "further ")}argument. Write it as in: {example}",
                _ => $"'{owner}' needs {slot.Description} here, as in: {example}",
            };
            if (message is not null)
            {
                var isOption = argument is { Kind: PartKind.Bare } && Vocabulary.FindOption(argument.Text) is not null;
                var separator = ownerPlace.Part == 0 ? " -> " : ", ";
                mistakes.Add(SpecProblems.WrongArguments.At(argument?.Place ?? ownerPlace, message, isOption ? [Fix.Separate(argument!.Place, separator)] : []));
                return false;
            }
        }

        return true;
    }

    private static List<GivenOption> ReadOptions(Verb verb, List<Argument> parts, List<SpecDiagnostic> mistakes)
    {
        var options = new List<GivenOption>();
        for (int start = 0, end; start < parts.Count; start = end)
        {
            end = parts.FindIndex(start + 1, part => part.Kind == PartKind.Option) is >= 0 and var next ? next : parts.Count;
            var (word, arguments) = (parts[start], parts.GetRange(start + 1, end - start - 1));
            var option = Vocabulary.FindOption(word.Text, verb);
            if ((option is null ? Unknown(word, verb) : Misplaced(option, word, verb) ?? Conflict(option, word, options)) is { } mistake)
            {
                mistakes.Add(mistake);
            }
            else if (CheckArguments(option!.Name, "-> " + option.Example, option.Arguments, arguments, word.Place, mistakes))
            {
                options.Add(new GivenOption(option, word.Place, arguments));
            }
        }

        return options;
    }

    private static SpecDiagnostic Unknown(Argument word, Verb verb)
    {
        var known = Vocabulary.OptionsOf(verb).Select(option => option.Name).ToList();
        var meant = Vocabulary.GuessOption(word.Text, verb);
        var advice = meant is not null ? $"Did you mean '{meant}'?"
            : known.Count == 0 ? $"'{verb.Name}' takes none."
            : $"'{verb.Name}' takes {Excerpt.List(known)}.";
        return SpecProblems.UnknownOption.At(word.Place, $"{Excerpt.Of(word.Text)} is no option. {advice}", meant is null ? Fix.Remove(word.Place) : new(word.Place, meant));
    }

    private static SpecDiagnostic? Misplaced(Option option, Argument word, Verb verb)
    {
        if (option.AppliesTo(verb))
        {
            return null;
        }

        var owners = option.On is null ? "rules that make tokens" : Excerpt.List(option.On.Select(owner => $"'{owner}'"));
        var advice = option == Options.IgnoreCase && verb.IsRule ? "Name both cases, or write the rule as a 'token'." : "Remove it.";
        return SpecProblems.MisplacedOption.At(word.Place, $"'{option.Name}' is an option of {owners}, not of '{verb.Name}'. {advice}", Fix.Remove(word.Place));
    }

    private static SpecDiagnostic? Conflict(Option option, Argument word, List<GivenOption> earlier)
    {
        if (earlier.Find(each => option.ConflictsWith(each.Option)) is not { Option: var other } rival)
        {
            return null;
        }

        var message = other == option ? $"'{option.Name}' is given twice. Keep one."
            : option == MatchingOptions.More || other == MatchingOptions.More
                ? $"A rule with 'more' makes no token of its own, so it cannot have '{(other == MatchingOptions.More ? option : other)}'. Give that to the rule that ends the token."
            : $"'{option.Name}' contradicts '{other.Name}'. Keep one.";
        return SpecProblems.ConflictingOptions.At(word.Place, message, Fix.Remove(word.Place), Fix.Remove(rival.Place));
    }
}
