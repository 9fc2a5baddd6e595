using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Checks that a statement has the name, arguments and options that its verb takes.</summary>
internal static class ClauseReader
{
    private static readonly string[][] Exclusive = [["push", "pop", "goto"], ["trivia", "keep"]];

    /// <summary>Null for a statement whose verb is unknown, which has been reported.</summary>
    public static Clause? Read(Statement statement, Place place, List<SpecDiagnostic> diagnostics)
    {
        if (Verbs.Find(statement.Verb) is not { } verb)
        {
            return null;
        }

        var parts = statement.Parts.Select((part, index) => new Argument(part.Kind, part.Text, place with { Part = index })).ToList();
        var written = parts.FindAll(part => part.Kind is PartKind.Bare or PartKind.Literal or PartKind.Set or PartKind.Pattern or PartKind.Option);
        var arguments = written.TakeWhile(part => part.Kind != PartKind.Option).ToList();
        var name = parts.Find(part => part.Kind == PartKind.Name);
        var inMode = parts.Find(part => part.Kind == PartKind.InMode);

        // "token Name" and [Token("Name")] only declare a kind, for a callback to give.
        var isBareName = verb.Name == "token" && name is null && arguments is [{ Kind: PartKind.Bare } only] && Identifier.IsValid(only.Text);
        var isDeclaration = isBareName || (verb.Name == "token" && inMode is not null && arguments.Count == 0);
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
            var slot = index < slots.Length ? slots[index] : slots is [.., { Repeats: true } last] ? last : null;
            var argument = index < arguments.Count ? arguments[index] : null;
            var message = (slot, argument) switch
            {
                ({ IsOptional: false }, null) => $"'{owner}' needs {slot.Description}, as in: {example}",
                (_, null) => null,
                (not null, { Kind: var form }) when slot.Forms.Contains(form) => null,
                (_, { Kind: PartKind.Bare, Text: var word }) when Options.Find(word) is not null => $"'{word}' is an option. Options follow '->', with commas between them.",
                (null, _) => $"'{owner}' takes no {(slots.Length == 0 ? "" : "further ")}argument. Write it as in: {example}",
                _ => $"'{owner}' needs {slot.Description} here, as in: {example}",
            };
            if (message is not null)
            {
                mistakes.Add(SpecProblems.WrongArguments.At(argument?.Place ?? ownerPlace, message));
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
            var option = Options.Find(word.Text);
            if ((option is null ? Unknown(word, verb) : Misplaced(option, word, verb) ?? Conflict(word, options)) is { } mistake)
            {
                mistakes.Add(mistake);
            }
            else if (CheckArguments(option!.Name, "-> " + option.Example, option.Arguments, arguments, word.Place, mistakes))
            {
                options.Add(new GivenOption(option.Name, word.Place, arguments));
            }
        }

        return options;
    }

    private static SpecDiagnostic Unknown(Argument word, Verb verb)
    {
        var known = Options.All.Where(option => option.AppliesTo(verb)).Select(option => option.Name).ToList();
        var advice = Options.Guess(word.Text, verb) is { } meant ? $"Did you mean '{meant}'?"
            : known.Count == 0 ? $"'{verb.Name}' takes none."
            : $"'{verb.Name}' takes {Excerpt.List(known)}.";
        return SpecProblems.UnknownOption.At(word.Place, $"{Excerpt.Of(word.Text)} is no option. {advice}");
    }

    private static SpecDiagnostic? Misplaced(Option option, Argument word, Verb verb)
    {
        var owners = option.Verbs is null ? "rules that make tokens" : Excerpt.List(option.Verbs.Select(name => $"'{name}'"));
        var advice = (option.Name, verb.IsRule) is ("ignorecase", true) ? "Name both cases, or write the rule as a 'token'." : "Remove it.";
        return option.AppliesTo(verb) ? null : SpecProblems.MisplacedOption.At(word.Place, $"'{option.Name}' is an option of {owners}, not of '{verb.Name}'. {advice}");
    }

    private static SpecDiagnostic? Conflict(Argument word, List<GivenOption> earlier)
    {
        var rivals = Array.Find(Exclusive, group => group.Contains(word.Text)) ?? [word.Text];
        var rival = word.Text == "is" ? null : earlier.Find(each => rivals.Contains(each.Name));
        var message = rival is null ? null
            : rivals == Exclusive[0] ? $"A rule can change mode only once, and this one has '{rival}' already. Remove one of the two."
            : rival.Name == word.Text ? $"'{word.Text}' is given twice. Keep one."
            : $"'{word.Text}' contradicts '{rival.Name}'. Keep one.";
        return message is null ? null : SpecProblems.ConflictingOptions.At(word.Place, message);
    }
}
