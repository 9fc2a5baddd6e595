using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>
/// The steps that <c>decode</c> can name. A file's statements of one name make one step, and a file sees its own steps first,
/// so a spec cannot change the values of one that it imports by using the same name.
/// </summary>
internal sealed class StepTable
{
    private const int MaxSteps = 16;
    private const string What = "escapes, numerals or margin named";

    private readonly BindingContext _context;
    private readonly StepBinder _binder;
    private readonly ILookup<string, List<Clause>> _definitions;
    private readonly Dictionary<List<Clause>, DecodeStep?> _bound = [];
    private int _depth;

    private StepTable(BindingScope scope)
    {
        (_context, _binder) = (scope.Context, new StepBinder(scope));

        // A file that is imported into two modes has its statements twice.
        _definitions = scope.Clauses.Where(clause => clause.Name is not null && ValueFamily.AllVerbs.Contains(clause.Verb))
            .GroupBy(clause => clause.Place, (_, copies) => copies.First())
            .GroupBy(clause => (clause.Name!.Text, clause.Place.Document))
            .ToLookup(group => group.Key.Text, group => group.ToList());
        foreach (var definition in _definitions.SelectMany(namesakes => namesakes))
        {
            Bind(definition);
        }
    }

    public static StepTable Of(BindingScope scope) => scope.Table(static each => new StepTable(each));

    public List<DecodeStep> Resolve(IReadOnlyList<Argument> names)
    {
        if (names.Count > MaxSteps)
        {
            _context.Report(SpecProblems.TooLarge, names[MaxSteps].Place, $"'decode' takes at most {MaxSteps} steps. Give escapes that can be read in one pass the same name.");
        }

        return [.. names.Select(Find).Select(definition => definition is null ? null : Bind(definition)).OfType<DecodeStep>()];
    }

    private List<Clause>? Find(Argument name)
    {
        var definition = _definitions[name.Text].FirstOrDefault(each => each[0].Place.Document == name.Place.Document) ?? _definitions[name.Text].LastOrDefault();
        if (definition is null)
        {
            var advice = $"Declare it, as in: escapes {Excerpt.Plain(name.Text)} = '\\\\n' \"\\n\"";
            _context.ReportUnknown(SpecProblems.UnknownName, name, What, _definitions.Select(namesakes => namesakes.Key), advice);
        }

        return definition;
    }

    /// <summary>Null while the definition is being bound, which is how a cycle of bases shows.</summary>
    private DecodeStep? Bind(List<Clause> definition)
    {
        if (_bound.TryGetValue(definition, out var known))
        {
            return known;
        }

        _context.ThrowIfCancelled();
        _bound[definition] = null;
        var (verb, name) = (definition[0].Verb, definition[0].Name!);
        _context.CheckName(name, "a step of 'decode'");
        foreach (var other in definition.Skip(1).Where(clause => clause.Verb != verb || verb == ValueFamily.Margin))
        {
            _context.Report(SpecProblems.DeclaredTwice, other.Name!.Place, $"{Excerpt.Of(name.Text)} is the name of '{verb.Name}' above. Rename one, and give 'decode' both.");
        }

        var sound = definition.FindAll(clause => clause.Verb == verb && clause.IsSound);
        var inherited = BindBase(definition);
        var depth = (inherited?.Depth + 1) ?? 0;
        return _bound[definition] =
            verb == ValueFamily.Escapes ? new DecodeStep.Escapes([.. sound.SelectMany(_binder.BindEscapes)], inherited as DecodeStep.Escapes) { Depth = depth }
            : verb == ValueFamily.Numerals ? new DecodeStep.Numerals([.. sound.SelectMany(_binder.BindNumerals), .. (inherited as DecodeStep.Numerals)?.Forms ?? []]) { Depth = depth }
            : sound.Count > 0 ? _binder.BindMargin(sound[0])
            : null;
    }

    private DecodeStep? BindBase(List<Clause> definition)
    {
        var (verb, name) = (definition[0].Verb, Excerpt.Of(definition[0].Name!.Text));
        var written = definition.Select(clause => clause.Parent).OfType<Argument>().ToList();
        if (written.Count == 0 || Find(written[0]) is not { } found)
        {
            return null;
        }

        if (written.Find(each => each.Text != written[0].Text) is { } second)
        {
            return Reject(SpecProblems.DeclaredTwice, second, $"{name} is based on {Excerpt.Of(written[0].Text)} already, and has one base. Remove one of the two.");
        }

        if (found[0].Verb != verb || verb == ValueFamily.Margin)
        {
            return Reject(SpecProblems.WrongArguments, written[0], $"The base of '{verb.Name}' must be '{verb.Name}' too. To use both steps, give 'decode' both.");
        }

        var inherited = ++_depth > Limits.Nesting ? null : Bind(found);
        return _depth-- > Limits.Nesting || inherited is { Depth: >= Limits.Nesting }
            ? Reject(SpecProblems.TooLarge, written[0], $"A step can have at most {Limits.Nesting} ancestors. Base this one on an earlier one.")
            : inherited ?? Reject(SpecProblems.CircularDefinition, written[0], $"This would make {name} its own ancestor. Remove a link; to add to an imported step, give yours another name.");
    }

    private DecodeStep? Reject(Problem problem, Argument argument, string message)
    {
        _context.Report(problem, argument.Place, message);
        return null;
    }
}
