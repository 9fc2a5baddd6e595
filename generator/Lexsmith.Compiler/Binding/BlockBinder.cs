using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Binds the opener of a <c>block</c>, and links it to its body once the rules are numbered.</summary>
internal static class BlockBinder
{
    /// <summary>What the opener's kind has after the block's name.</summary>
    public const string OpenerSuffix = "Start";

    private const string Marker = "{}";

    // A close is parsed with this noncharacter in place of its marker. Both are two units long, so places in the text stay right.
    private const int StandIn = CodePointSet.LastCodePoint;

    public static RuleDraft Bind(RuleDraft draft, BindingScope scope)
    {
        var clause = draft.Clause;
        var opener = Offers.Match(draft, clause.Arguments[0], scope);
        if (clause.Find(Options.Error) is { } error)
        {
            scope.Context.Report(SpecProblems.MisplacedOption, error.Place, "A block cannot be an error as a whole. Write a 'token' with 'error' for its opener.");
        }

        if (clause.Arguments.Count == 1 && clause.Find(Options.CloseBefore) is { } closeBefore)
        {
            scope.Context.Report(SpecProblems.MisplacedOption, closeBefore.Place, "This block has no close. Add one after its opener, or remove 'closebefore'.", Fix.Remove(closeBefore.Place));
        }

        var close = clause.Arguments.Count == 1 ? null : BindClose(opener, scope);
        return opener with { Rule = opener.Rule with { Block = new(Body: -1, close) }, IsUsable = opener.IsUsable && (close is not null || clause.Arguments.Count == 1) };
    }

    /// <summary>Gives each opener the index of its body, which is the rule that follows from the same statement.</summary>
    public static List<Rule> Link(IReadOnlyList<Rule> rules)
    {
        var bodies = rules.Select((rule, index) => (rule, index))
            .Where(each => each.rule.WrittenAs == Verbs.Block && each.rule.Block is null)
            .ToLookup(each => (each.rule.Place, each.rule.HomeMode), each => each.index);
        return [.. rules.Select(rule => rule.Block is null ? rule : rule with { Block = rule.Block with { Body = bodies[(rule.Place, rule.HomeMode)].LastOrDefault() } })];
    }

    /// <summary>A body starts after a <c>newline</c> token, so one must be able to follow each opener.</summary>
    public static void CheckNewLines(IReadOnlyList<Mode> modes, IReadOnlyList<Rule> rules, BindingContext context)
    {
        var withNewLine = modes.Where(mode => mode.Rules.Any(number => rules[number].Rank == RuleRank.NewLine)).ToList();
        for (var number = 0; number < rules.Count; number++)
        {
            var rule = rules[number];
            if (rule.Block is not null && !withNewLine.Exists(mode => rule.Action != ModeAction.None || mode.Rules.Contains(number)))
            {
                var message = $"A block's body starts on the next line, so it needs to see where lines end. Add 'newline -> trivia' to the mode {modes[rule.HomeMode].Name}.";
                context.Report(MatchingProblems.BlockWithoutNewLine, rule.Place, message, Fix.LineAbove(rule.Place, "newline -> trivia"));
            }
        }
    }

    private static BlockClose? BindClose(RuleDraft opener, BindingScope scope)
    {
        var close = opener.Clause.Arguments[1];
        var followers = opener.Clause.Find(Options.CloseBefore) is { Value: var set } ? scope.Fragments.SetOf(set) : CodePointSet.Empty;
        var markers = MarkersIn(close);
        var text = markers.Aggregate(close.Text, (each, at) => each.Remove(at, Marker.Length).Insert(at, char.ConvertFromUtf32(StandIn)));
        if (scope.Fragments.PatternOf(close with { Text = text }) is not { } pattern || followers is null)
        {
            return null;
        }

        var parts = Flatten(pattern).ToList();
        if (parts.Exists(part => FragmentTable.AsSet(part) is { IsEmpty: false } members && members.Except(CodePointSet.LineEnds).IsEmpty))
        {
            return Reject(close.Place, "A block's close is matched against one line, without its line end. Leave the line end out.", scope);
        }

        if (markers.Count == 0)
        {
            return new(pattern, HasMarker: false, Pattern.Empty, followers);
        }

        var place = close.Place.Slice(markers[markers.Count - 1], Marker.Length);
        var split = parts.FindIndex(part => part is Pattern.OneOf one && one.Set.Equals(CodePointSet.Of(StandIn)));
        if (markers.Count > 1 || split < 0)
        {
            return Reject(place, @"A block's close has {} once, outside any choice or repetition, as in /[ \t]*{}/.", scope);
        }

        if (opener.IsUsable && opener.Rule.Offer.GroupNames().Count != 1)
        {
            return Reject(place, @"{} stands for the text of the opener's named group, so the opener needs exactly one, as in /<<(?<tag>\w+)/.", scope);
        }

        return new(Pattern.Concat([.. parts.Take(split)]), HasMarker: true, Pattern.Concat([.. parts.Skip(split + 1)]), followers);
    }

    private static List<int> MarkersIn(Argument close)
    {
        var starts = close.Kind == PartKind.Literal ? Enumerable.Range(0, close.Text.Length) : PatternOutline.OutsideSets(close.Text);
        return [.. starts.Where(at => string.CompareOrdinal(close.Text, at, Marker, 0, Marker.Length) == 0)];
    }

    private static IEnumerable<Pattern> Flatten(Pattern pattern) => pattern is Pattern.Sequence sequence ? sequence.Parts.SelectMany(Flatten) : [pattern];

    private static BlockClose? Reject(Place place, string message, BindingScope scope)
    {
        scope.Context.Report(MatchingProblems.UnusableClose, place, message);
        return null;
    }
}
