using System.Globalization;
using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>A statement, and the place in a grammar that it comes from.</summary>
internal sealed record TranslatedStatement(Statement Statement, Place Origin, Refusal? Refusal = null);

/// <summary>Writes a translated grammar as the statements of a spec.</summary>
/// <param name="grammar">The grammar.</param>
/// <param name="translator">Its offers.</param>
/// <param name="mainMode">The mode that the grammar's default mode becomes.</param>
/// <param name="tokensFromCode">The tokens that only the grammar's code can make, with the error for each.</param>
internal sealed class StatementWriter(MergedGrammar grammar, Translator translator, string mainMode, IEnumerable<(Word Name, SpecDiagnostic Error)> tokensFromCode)
{
    private const int ByteOrderMark = 0xFEFF;
    private const int MaxRepeatedRanges = 16;

    private readonly Place _header = grammar.Root.Name!.Place;
    private readonly List<TranslatedStatement> _statements = [];
    private readonly HashSet<string> _kinds = [];
    private readonly HashSet<string> _called = [.. grammar.Rules.SelectMany(rule => rule.Body.Calls)];
    private readonly Dictionary<CodePointSet, Term> _largeSets = [];
    private readonly Queue<(string Name, Place User)> _fragments = [];
    private readonly TermPrinter _printer = new(grammar.Rules.SelectMany(rule => rule.Body.Nodes).OfType<Term.Written>().SelectMany(set => set.Set.Properties).Select(each => each.Name));

    private static Part[] AllowLosing => [Word(Options.Allow), Bare(RuleProblems.NeverWins.Id)];

    public List<TranslatedStatement> Write()
    {
        Add(_header, Verbs.Lexer, Bare(grammar.Root.Name!.Text + (grammar.Root.Type == GrammarType.Combined ? "Lexer" : "")));
        var offers = translator.Offers.ToLookup(offer => offer.Rule.Mode);
        var mark = Term.Of(CodePointSet.Of(ByteOrderMark));
        if (offers[LexerRule.DefaultMode].Any(offer => translator.Overlaps.BothMatch(mark, offer.Term) || translator.Overlaps.RunsPast(mark, offer.Term)))
        {
            Add(_header, AntlrFamily.KeepBom);
        }

        // A refused rule holds its place among the offers, for its replacement.
        var refused = grammar.Rules.Where(IsRefused)
            .Select(rule => new Offer(rule, translator.Book.BodyOf(rule.Name.Text), Effect.OfRefused(rule, grammar))).ToLookup(offer => offer.Rule.Mode);
        var positions = grammar.Rules.Select((rule, index) => (rule.Name.Text, index)).ToDictionary(each => each.Text, each => each.index);
        foreach (var mode in grammar.Modes)
        {
            AddMode(mode, null, _header, offers[mode].Concat(refused[mode])
                .OrderBy(offer => (offer.Order, offer.Order == OfferOrder.Written ? positions[offer.Rule.Name.Text] : 0)));
            AddEmptyInputRule(mode);
            foreach (var (name, error) in mode == LexerRule.DefaultMode ? tokensFromCode : [])
            {
                AddRefused(name, new(error, SpecNames.OfKind(name.Text), "", mainMode), []);
            }
        }

        foreach (var mode in translator.InnerModes)
        {
            AddMode(mode.Name, mode.Base, mode.Rule.Name.Place, mode.Offers);
        }

        AddFragments();
        grammar.Vocabulary.FindAll(_kinds.Add).ForEach(kind => Add(_header, Verbs.Token, Bare(SpecNames.OfKind(kind))));
        if (grammar.Vocabulary.Count > 0)
        {
            Add(_header, AntlrFamily.TokenNumbers, grammar.Vocabulary.Select(kind => Bare(SpecNames.OfKind(kind))));
        }

        return _statements;
    }

    private static Part Bare(string text) => new(PartKind.Bare, text);

    private static Part Literal(string text) => new(PartKind.Literal, text);

    private static Part Word(Option option) => new(PartKind.Option, option.Name);

    private static Statement StatementOf(Verb verb, IEnumerable<Part> parts) => new(new([new(PartKind.Verb, verb.Name), .. parts]));

    private static bool IsOneCharacter(CodePointSet set) => set.Ranges is [var only] && only.First == only.Last;

    private static bool IsAsciiLetter(int codePoint) => (codePoint | 0x20) is >= 'a' and <= 'z';

    private static bool IsLetterInBothCases(CodePointSet set) =>
        set.Ranges is [var upper, var lower] && IsAsciiLetter(upper.First) && upper.First == upper.Last && lower == (upper.First + 0x20, upper.First + 0x20) && IsAsciiLetter(lower.First);

    private void Add(Place origin, Verb verb, params IEnumerable<Part> parts) => _statements.Add(new(StatementOf(verb, parts), origin));

    private void AddMode(string name, string? baseMode, Place origin, IEnumerable<Offer> offers)
    {
        if (name != LexerRule.DefaultMode)
        {
            Add(origin, Verbs.Mode, [new(PartKind.Name, SpecNames.OfMode(name)), .. baseMode is null ? [] : new[] { new Part(PartKind.Parent, baseMode) }]);
        }

        // In a spec a literal wins a tie wherever it stands, and replaces its like from another file. Where that would matter, it is written as a pattern.
        var (earlier, patterns, literals) = (new List<Term>(), new List<Term>(), new Dictionary<string, string>());
        foreach (var offer in offers)
        {
            if (offer.Rule.Mode == name && IsRefused(offer.Rule))
            {
                AddRefused(offer);
                patterns.Add(offer.Term);
                continue;
            }

            var (literal, ignoresCase) = LiteralOf(offer.Term);
            var document = offer.Rule.Name.Place.Document;
            bool Ties(Term term) => translator.Overlaps.BothMatch(offer.Term, term);
            var isLiteral = literal is not null && (literals.TryGetValue(literal, out var first) ? first : literals[literal] = document) == document && !patterns.Exists(Ties);

            // A rule that others call may be there only for them, and a guard for nothing.
            var mayLose = offer.Rule.Mode == name && (_called.Contains(offer.Rule.Name.Text) || offer.Error is not null) && earlier.Exists(Ties);
            Part[] text = offer.Fence is { } fence ? [Literal($"{fence.Lead}{{}}{fence.Open}"), Literal($"{fence.Close}{{}}{fence.Tail}"), PatternOf(fence.FenceMarks, offer.Rule)]
                : !isLiteral ? [PatternOf(offer.Term, offer.Rule)]
                : [Literal(literal!), .. ignoresCase ? new[] { Word(AntlrFamily.AsciiCase) } : []];
            AddToken(offer, [.. text, .. OptionsOf(offer), .. mayLose ? AllowLosing : []]);
            earlier.Add(offer.Term);
            patterns.AddRange(isLiteral ? [] : [offer.Term]);
        }
    }

    private bool IsRefused(LexerRule rule) => translator.Refusals.ContainsKey(rule.Name.Text);

    /// <summary>Also adds the rules that it calls as fragments, if a pattern can say what they do.</summary>
    private void AddRefused(Offer offer)
    {
        var (rule, book) = (offer.Rule, translator.Book);
        AddRefused(rule.Name, new(translator.Refusals[rule.Name.Text], SpecNames.OfKind(offer.Effect.Kind), rule.Text, mainMode), OptionsOf(offer));
        foreach (var call in book.Reach(offer.Term).Select(name => new Term.Call(name)))
        {
            if (book.Reach(call).TrueForAll(name => book.Find(name) is { HasPredicate: false, Mistake: null }) && translator.Forms.IsPlain(call))
            {
                _fragments.Enqueue((call.Name, rule.Name.Place));
            }
        }
    }

    private void AddRefused(Word name, Refusal refusal, List<Part> commands)
    {
        _kinds.Add(name.Text);
        _statements.Add(new(StatementOf(Verbs.Token, [Bare(SpecNames.OfKind(name.Text)), .. commands]), name.Place, refusal));
    }

    private void AddEmptyInputRule(string mode)
    {
        if (mode == LexerRule.DefaultMode && translator.OfEmptyInput is { } offer)
        {
            AddToken(offer, [PatternOf(offer.Term, offer.Rule), Word(MatchingOptions.AtEnd), Word(MatchingOptions.InputStart), .. OptionsOf(offer), .. AllowLosing]);
        }
    }

    private void AddToken(Offer offer, Part[] parts)
    {
        if (offer is { Effect.IsMore: false, Error: null })
        {
            _kinds.Add(offer.Effect.Kind);
        }

        Add(offer.Rule.Name.Place, offer.Fence is null ? Verbs.Token : Verbs.Fence, [new(PartKind.Name, SpecNames.OfKind(offer.Effect.Kind)), .. parts]);
    }

    private (string? Text, bool IgnoresCase) LiteralOf(Term term)
    {
        var row = translator.Book.AsRow(term) ?? [];
        var ignoresCase = row.Exists(IsLetterInBothCases);
        var isText = row.Count > 0 && row.TrueForAll(set => IsLetterInBothCases(set) || (IsOneCharacter(set) && !(ignoresCase && IsAsciiLetter(set.Ranges[0].First))));
        return (isText ? CodePoints.ToText(row.Select(set => set.Ranges[0].First)) : null, ignoresCase);
    }

    private List<Part> OptionsOf(Offer offer)
    {
        List<Part> parts =
        [
            .. offer.IsShortest ? new[] { Word(MatchingOptions.Shortest) } : [],
            .. offer.Before is null ? [] : new[] { Word(MatchingOptions.Before), PatternOf(offer.Before, offer.Rule) },
            .. offer.IsLast ? new[] { Word(MatchingOptions.NotBefore), new(PartKind.Set, TermPrinter.AnyCharacter) } : [],
            .. offer.Error is null ? [] : new[] { Word(Options.Error), Literal(offer.Error) },
            .. offer.Effect switch
            {
                { IsMore: true } => [Word(MatchingOptions.More)],
                { IsSkipped: true } => [Word(Options.Trivia)],
                { Channel: > 0 and var channel } => [Word(AntlrFamily.Channel), Bare(channel.ToString(CultureInfo.InvariantCulture))],
                _ => Array.Empty<Part>(),
            },
        ];
        foreach (var (action, mode) in offer.Effect.Changes)
        {
            parts.Add(Word(action switch { ModeAction.Push => MatchingOptions.Push, ModeAction.GoTo => MatchingOptions.GoTo, _ => MatchingOptions.Pop }));
            parts.AddRange(mode is null ? [] : [Bare(mode == LexerRule.DefaultMode ? mainMode : SpecNames.OfMode(mode))]);
        }

        return parts;
    }

    private Part PatternOf(Term term, LexerRule user) => PatternOf(term, user.Name.Place);

    private Part PatternOf(Term term, Place user)
    {
        term = NameLargeSets(term);
        foreach (var name in term.Calls)
        {
            _fragments.Enqueue((name, user));
        }

        return term is Term.Chars chars ? new(PartKind.Set, _printer.Print(chars.Set)) : new(PartKind.Pattern, _printer.Print(term));
    }

    /// <summary>A pattern that comes from an automaton repeats its sets, which is too long for one with hundreds of ranges.</summary>
    private Term NameLargeSets(Term term)
    {
        var repeated = term.Nodes.OfType<Term.Chars>().Where(chars => chars.Set.Ranges.Count > MaxRepeatedRanges).GroupBy(chars => chars.Set).Where(uses => uses.Count() > 1);
        foreach (var uses in repeated.Where(uses => !_largeSets.ContainsKey(uses.Key)))
        {
            _largeSets[uses.Key] = translator.Forms.Define($"Set{_largeSets.Count + 1}", uses.First());
        }

        return term is Term.Chars || _largeSets.Count == 0 ? term : term.Replace(leaf => leaf is Term.Chars chars && _largeSets.TryGetValue(chars.Set, out var call) ? call : leaf);
    }

    /// <summary>Each file gets its own copy of the fragments that it uses, so that an importing spec's fragment of the same name cannot stand in.</summary>
    private void AddFragments()
    {
        for (var written = new HashSet<(string Name, string Document)>(); _fragments.Count > 0;)
        {
            var (name, user) = _fragments.Dequeue();
            var origin = translator.Book.Find(name)?.Name.Place is { } own && own.Document == user.Document ? own : user;
            if (written.Add((name, user.Document)))
            {
                Add(origin, Verbs.Fragment, new(PartKind.Name, name), PatternOf(translator.Forms.FragmentOf(name) ?? Term.Never, origin));
            }
        }
    }
}
