using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>Finds patterns that match exactly what ANTLR matches, for terms with lazy loops, <c>EOF</c>, empty matches or harmless recursion.</summary>
internal sealed class RegularForms(RuleBook book, Budget budget)
{
    /// <summary>Recursion that adds no text beyond this depth adds none at any.</summary>
    private const int TestedDepth = 2;

    private readonly Network _network = new(book.BodyOf, book.IsRecursive, budget);
    private readonly Dictionary<string, Term?> _fragments = [];
    private readonly Dictionary<string, bool> _converges = [];

    /// <summary>A rule's body without recursion and with every loop greedy, or a fragment from <see cref="Define"/>; null if there is no such form.</summary>
    public Term? FragmentOf(string name)
    {
        if (!_fragments.TryGetValue(name, out var fragment))
        {
            _fragments[name] = fragment = !book.IsRecursive(name) ? WithoutEnd(book.BodyOf(name))
                : Build(new Term.Call(name), isExact: false) is { } dfa ? StateEliminator.ToTerm(dfa, budget) : null;
        }

        return fragment;
    }

    /// <summary>Adds a fragment, under this name or one like it, and gives a call of it.</summary>
    public Term Define(string name, Term term)
    {
        while (_fragments.ContainsKey(name) || book.Find(name) is not null)
        {
            name += "_";
        }

        _fragments[name] = term;
        return new Term.Call(name);
    }

    public bool HasFragments(Term term) => book.Reach(term).TrueForAll(name => FragmentOf(name) is not null);

    /// <summary>Whether the term can be a pattern as it stands.</summary>
    public bool IsPlain(Term term) => book.IsGreedy(term) && HasFragments(term);

    /// <summary>Whether it matches the empty text, and whether it matches <c>EOF</c> alone.</summary>
    public (bool Empty, bool End) MatchesNoText(Term term)
    {
        (_network.IsExact, _network.MaxDepth) = (true, TestedDepth + 1);
        var start = _network.Start(term);
        return (start.Exists(Network.HasMatched), _network.MatchesEnd(start));
    }

    /// <summary>The offers that match what the term of <paramref name="offer"/> does, but for the empty text.</summary>
    public IEnumerable<Offer> OffersOf(Offer offer, bool mayBeShortest)
    {
        var term = offer.Term;
        if (IsPlain(term) && !MatchesNoText(term).Empty)
        {
            return [offer];
        }

        var exact = Build(term, isExact: true) ?? throw (book.Reach(term).Find(book.IsRecursive) is { } name ? Recursion(name) : RefusalException.TooComplex());
        var anywhere = exact with { Accepts = [false, .. exact.Accepts.Skip(1)] };
        var atEnd = exact with { Accepts = [false, .. exact.AcceptsAtEnd.Skip(1)] };
        var greedy = HasFragments(term) && !exact.Accepts[0] ? Build(term, isExact: false) : null;
        return
        [
            offer with { Term = ToTerm(atEnd), IsLast = true, Order = OfferOrder.ThroughEnd },
            greedy is not null && greedy.MatchesSameAs(anywhere, budget) ? offer with { Term = WithoutEnd(term) }
            : greedy is not null && mayBeShortest && greedy.Shortest().MatchesSameAs(anywhere, budget) ? offer with { Term = WithoutEnd(term), IsShortest = true }
            : offer with { Term = ToTerm(anywhere) },
        ];
    }

    /// <summary>The texts that both an offer and a greedy term match.</summary>
    public Term Common(Offer offer, Term term) =>
        offer.Term.Calls.All(name => book.Find(name) is not null)
        && BuildUpTo(TestedDepth + 1, offer.Term, isExact: false, term) is { } offered && BuildUpTo(TestedDepth + 1, term, isExact: false, offer.Term) is { } other
        && (offer.IsShortest ? offered.Shortest() : offered).Intersect(other) is { } common
            ? ToTerm(common)
            : throw RefusalException.TooComplex();

    public Term ToTerm(TermDfa dfa) => StateEliminator.ToTerm(dfa, budget) ?? throw RefusalException.TooComplex();

    /// <summary>The automaton of a term; null if it is too large, or its recursion needs a stack.</summary>
    public TermDfa? Build(Term term, bool isExact)
    {
        var dfa = BuildUpTo(TestedDepth + 1, term, isExact);
        var isWhole = dfa is null || !_network.WasCut || ((!isExact || book.IsGreedy(term)) && book.Reach(term).Where(book.IsRecursive).All(Converges));
        return isWhole ? dfa : null;
    }

    private static Term WithoutEnd(Term term) => term.Replace(leaf => leaf == Term.EndOfInput ? Term.Never : leaf);

    private RefusalException Recursion(string name) => new(
        AntlrProblems.Recursion,
        $"{Excerpt.Of(name)} is recursive, but not as a nested comment, as brackets at the end of a token, or as a rule that ends in itself. "
        + "Write it with modes and 'more', or as a 'fence' or a 'nested' comment.",
        book.Find(name));

    private bool Converges(string name)
    {
        if (!_converges.TryGetValue(name, out var converges))
        {
            var call = new Term.Call(name);
            _converges[name] = converges = BuildUpTo(TestedDepth, call, isExact: false) is { } shallow
                && BuildUpTo(TestedDepth + 1, call, isExact: false) is { } deep && shallow.MatchesSameAs(deep, budget);
        }

        return converges;
    }

    private TermDfa? BuildUpTo(int depth, Term term, bool isExact, Term? peer = null)
    {
        (_network.MaxDepth, _network.IsExact, _network.WasCut) = (depth, isExact, false);
        return TermDfa.Build(term, book, _network, budget, peer);
    }
}
