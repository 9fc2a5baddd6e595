using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>
/// Turns arguments into patterns, with their fragments substituted. A file sees its own fragments first, so a spec
/// cannot break one that it imports by using the same name.
/// </summary>
internal sealed class FragmentTable
{
    private readonly BindingContext _context;
    private readonly Dictionary<string, List<Clause>> _definitions = [];
    private readonly Dictionary<(Place Definition, bool IgnoreCase), Pattern?> _parsed = [];
    private readonly List<Clause> _open = [];
    private readonly HashSet<string> _remembered;

    public FragmentTable(IEnumerable<Clause> clauses, BindingContext context)
    {
        _context = context;
        var remembers = clauses.SelectMany(clause => clause.Options).Where(given => given.Option == MatchingOptions.Remember);
        _remembered = [.. remembers.SelectMany(given => given.Arguments).Select(name => name.Text)];
        foreach (var clause in clauses.Where(each => each.Verb == Verbs.Fragment && each.Name is not null))
        {
            Declare(clause, clause.Name!);
        }

        // A mistake in a fragment that nothing uses is still one.
        foreach (var definition in _definitions.Values.SelectMany(each => each))
        {
            Parse(definition, ignoreCase: false, depth: 0);
        }
    }

    /// <summary>The characters that a pattern matches, if each match is one character.</summary>
    public static CodePointSet? AsSet(Pattern pattern) => pattern switch
    {
        Pattern.Reference => null,
        Pattern.OneOf one => one.Set,
        Pattern.Sequence { Parts: [var only] } => AsSet(only),
        Pattern.Choice choice when choice.Options.Select(AsSet).ToList() is var sets && !sets.Contains(null) => CodePointSet.UnionOf(sets!),
        _ => null,
    };

    /// <summary>The pattern of a literal, set or pattern; null after a mistake. <paramref name="isOffer"/> says that it is what a rule matches.</summary>
    public Pattern? PatternOf(Argument argument, bool ignoreCase = false, int depth = 0, bool isOffer = false, bool mayRefer = false)
    {
        if (argument.Kind is not (PartKind.Set or PartKind.Pattern))
        {
            return Pattern.Literal(argument.Text, ignoreCase);
        }

        var (text, place, diagnostics) = (argument.Text, argument.Place, _context.Diagnostics);
        var firstMistake = diagnostics.Count;
        var pattern = argument.Kind == PartKind.Pattern || IsFragment(argument)
            ? PatternParser.Parse(text, place, diagnostics, Resolve, ignoreCase, depth, _definitions.ContainsKey, mayRefer ? _remembered : null)
            : SetParser.Parse(text, place, diagnostics, ignoreCase, _definitions.ContainsKey) is { } set ? new Pattern.OneOf(set)
            : null;
        for (var index = firstMistake; index < diagnostics.Count; index++)
        {
            diagnostics[index] = PatternFixes.AddTo(diagnostics[index], argument, isOffer);
        }

        return pattern;
    }

    /// <summary>The characters of a set, or of a fragment that is one; null after a mistake.</summary>
    public CodePointSet? SetOf(Argument argument)
    {
        if (PatternOf(argument) is not { } pattern)
        {
            return null;
        }

        var set = AsSet(pattern);
        if (set is null)
        {
            var message = $"One set of characters belongs here, and {Excerpt.Plain(argument.Text)} can match more or less than one character. "
                + "Define it as a [set], or use a token with a pattern.";
            _context.Report(PatternProblems.NotASet, argument.Place, message);
        }

        return set;
    }

    private static bool IsFragment(Argument set) => set.Text.Length > 0 && PatternOutline.FragmentAt(set.Text, 0)?.Length == set.Text.Length - 2;

    private void Declare(Clause clause, Argument name)
    {
        if (!_definitions.TryGetValue(name.Text, out var namesakes))
        {
            _context.CheckName(name, "a fragment");
            _definitions[name.Text] = namesakes = [];
        }

        if (namesakes.Find(each => each.Place.Document == clause.Place.Document) is not { } earlier)
        {
            namesakes.Add(clause);
        }
        else if (earlier.Place != clause.Place)
        {
            _context.Report(SpecProblems.DeclaredTwice, name.Place, $"There is a fragment {Excerpt.Of(name.Text)} already. Rename one, or join them with '|'.");
        }
    }

    private Pattern? Resolve(string name, Place use, bool ignoreCase, int depth)
    {
        if (!_definitions.TryGetValue(name, out var namesakes))
        {
            var advice = $@"Define it with 'fragment {Excerpt.Plain(name)} = ...', or write \{{ to match a brace.";
            _context.ReportUnknown(PatternProblems.UnknownFragment, new(PartKind.Set, name, use), "fragment", _definitions.Keys, advice);
            return null;
        }

        var definition = namesakes.Find(each => each.Place.Document == use.Document) ?? namesakes[namesakes.Count - 1];
        if (_open.Exists(each => each.Place == definition.Place))
        {
            var message = $"{Excerpt.Of(name)} is defined through itself. Repeat with '*' or '+'; for nesting, use a 'nested' comment or a 'mode'.";
            _context.Report(SpecProblems.CircularDefinition, use, message);
            return null;
        }

        return Parse(definition, ignoreCase, depth);
    }

    private Pattern? Parse(Clause definition, bool ignoreCase, int depth)
    {
        _context.ThrowIfCancelled();
        if (!_parsed.TryGetValue((definition.Place, ignoreCase), out var pattern))
        {
            _open.Add(definition);
            pattern = definition.HasSoundArguments ? PatternOf(definition.Arguments[0], ignoreCase, depth) : null;
            _open.RemoveAt(_open.Count - 1);
            _parsed[(definition.Place, ignoreCase)] = pattern;
        }

        return pattern;
    }
}
