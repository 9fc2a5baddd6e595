using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>Turns each token rule into offers that give ANTLR's tokens, or refuses it.</summary>
internal sealed class Translator
{
    private readonly MergedGrammar _grammar;
    private readonly Budget _budget;
    private readonly NestFinder _finder;
    private readonly NestWriter _nestWriter;
    private readonly Dictionary<string, Effect?> _endings = [];
    private readonly List<Entry> _entries = [];

    public Translator(MergedGrammar grammar, CancellationToken cancellation)
    {
        (_grammar, _budget) = (grammar, new(cancellation));
        Book = new(grammar.Rules, grammar.IgnoresCase, _budget);
        Forms = new(Book, _budget);
        Overlaps = new(name => Forms.FragmentOf(name) ?? Term.Never, _budget);
        (_finder, _nestWriter) = (new(Book, Forms), new(Forms, grammar.Modes));

        var tokens = grammar.Rules.FindAll(rule => !rule.IsFragment);
        tokens.ForEach(rule => Attempt(rule, () => Offers.AddRange(Translate(rule))));
        if (EndRuleOf(LexerRule.DefaultMode) is { } first && !Refusals.ContainsKey(first.Name.Text))
        {
            Attempt(first, () => OfEmptyInput = EndingIn(first.Mode) is { IsMore: false, IsSkipped: false } effect ? new(first, Term.Never, effect) : null);
        }

        _entries.RemoveAll(entry => Refusals.ContainsKey(entry.Offer.Rule.Name.Text));
        var rivals = new Rivals(Forms, Overlaps, Offers, _entries);
        _entries.ForEach(entry => Attempt(entry.Offer.Rule, () => Warnings.AddRange(rivals.Guard(entry) is { } warning ? [warning] : [])));
        Offers.RemoveAll(offer => Refusals.ContainsKey(offer.Rule.Name.Text));
    }

    public RuleBook Book { get; }

    public RegularForms Forms { get; }

    public Overlaps Overlaps { get; }

    /// <summary>The offers for the grammar's own modes, in the order of their rules.</summary>
    public List<Offer> Offers { get; } = [];

    public IEnumerable<InnerMode> InnerModes => _nestWriter.Modes;

    /// <summary>The empty token that empty input gives, if it gives one.</summary>
    public Offer? OfEmptyInput { get; private set; }

    /// <summary>The errors of the rules that have no offers, by name.</summary>
    public Dictionary<string, SpecDiagnostic> Refusals { get; } = [];

    public List<SpecDiagnostic> Warnings { get; } = [];

    /// <summary>The rule that matches when a mode is asked for a token at the end of input. ANTLR asks only in empty input, and after <c>more</c>.</summary>
    private LexerRule? EndRuleOf(string mode)
    {
        var rules = _grammar.Rules.Where(rule => rule.Mode == mode && rule is { IsFragment: false, HasAction: false, HasPredicate: false })
            .Select(rule => (Rule: rule, Matches: Forms.MatchesNoText(Book.BodyOf(rule.Name.Text)))).ToList();
        return rules.Find(each => each.Matches.End).Rule ?? rules.Find(each => each.Matches.Empty).Rule;
    }

    private void Attempt(LexerRule rule, Action step)
    {
        try
        {
            step();
            if (_budget.IsExhausted)
            {
                throw RefusalException.TooComplex();
            }
        }
        catch (RefusalException refusal)
        {
            Refusals[rule.Name.Text] = refusal.At(rule);
        }
    }

    private List<Offer> Translate(LexerRule rule)
    {
        var (name, body) = (rule.Name.Text, Book.BodyOf(rule.Name.Text));
        RuleChecks.Run(rule, Book, Forms);
        var effect = Effect.Of(rule, _grammar);
        if (effect.Changes.Count > 0 && Forms.MatchesNoText(body).Empty)
        {
            throw new RefusalException(
                AntlrProblems.NoCounterpart,
                "This rule changes the mode without reading a character, and a token cannot be empty. Make it read one, or give its mode the rules of the next, as 'mode A : B' does in a spec.");
        }

        var ending = effect.IsMore ? EndingAfter(effect, rule.Mode) : null;
        IEnumerable<Offer> WithEnding(Offer offer) => ending is null ? [offer] : [offer with { Effect = ending, IsLast = true }, .. offer.IsLast ? [] : new[] { offer }];
        IEnumerable<Offer> OffersOf(Term term) => Forms.OffersOf(new(rule, term, effect), mayBeShortest: ending is null).Where(offer => offer.Term != Term.Never).SelectMany(WithEnding);
        if (!effect.IsMore && LongBrackets.Find(body, Book) is { } brackets)
        {
            _entries.Add(new(new(rule, brackets.FenceOpener, effect) { Order = OfferOrder.Entry, Fence = brackets }, null));
            return [.. brackets.Levels.SelectMany(OffersOf), _entries[_entries.Count - 1].Offer];
        }

        var (others, nests) = _finder.Split(Book.Reach(body).Exists(Book.IsRecursive) ? new Term.Call(name) : body);
        var offers = OffersOf(others is Term.Call whole && whole.Name == name && !Book.IsRecursive(name) ? body : others).ToList();

        // A match of one option would stop the lazy loops of another that starts alike.
        bool StartsAlike(Nest nest) => offers.Exists(offer => Overlaps.BothMatch(nest.Start, offer.Term) || Overlaps.RunsPast(nest.Start, offer.Term));
        if (nests.Find(nest => (nest.IsLazy || !Book.IsGreedy(others)) && StartsAlike(nest)) is { } shared)
        {
            throw new RefusalException(AntlrProblems.Recursion, $"Another option of this rule starts as {Excerpt.Of(shared.Name)} does. Make the two differ before the opener ends.");
        }

        foreach (var nest in nests)
        {
            offers.AddRange(_nestWriter.Write(nest, rule, effect, WithEnding));
            _entries.Add(new(offers[offers.Count - 1], nest));
        }

        return offers;
    }

    /// <summary>What becomes of the text that <c>more</c> has gathered, if the input ends there.</summary>
    private Effect EndingAfter(Effect effect, string mode)
    {
        var pushers = _grammar.Rules.Where(rule => rule.Commands.Any(command => command.Name == "pushMode"));
        var modes = effect.ModeAfter(mode) is { } known ? [known]
            : pushers.Any(rule => rule.Commands.Count(command => command.Name is "pushMode" or "popMode" or "mode") > 1) ? _grammar.Modes
            : pushers.Select(rule => rule.Mode).Distinct();
        return modes.Select(EndingIn).Distinct().ToList() switch
        {
            [] or [null] => new(SpecNames.EndKind) { IsSkipped = true },
            [{ IsMore: false } only] => only,
            _ => throw new RefusalException(
                AntlrProblems.NoCounterpart,
                "If the input ends after this rule, its token depends on the stack of modes, or on another 'more'. Give all the modes that can follow it the same rule for EOF, without 'more'."),
        };
    }

    private Effect? EndingIn(string mode) =>
        _endings.TryGetValue(mode, out var ending) ? ending : _endings[mode] = EndRuleOf(mode) is { } rule ? Effect.Of(rule, _grammar) with { Changes = new([]) } : null;
}
