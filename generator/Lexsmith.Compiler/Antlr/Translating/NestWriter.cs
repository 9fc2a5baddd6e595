using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>
/// Writes nests as patterns and modes. A balanced nest of any depth gives ANTLR's token. For an unbalanced one ANTLR backtracks, which no stack can follow:
/// the first <see cref="ExactDepth"/> levels are written out to do the same, and a deeper nest that stays open is an <c>Error</c>.
/// </summary>
internal sealed class NestWriter(RegularForms forms, IEnumerable<string> modeNames)
{
    public const int ExactDepth = 8;

    private readonly HashSet<string> _modeNames = [.. modeNames];
    private readonly Dictionary<(string Nest, string Role), Term> _fragments = [];
    private readonly Dictionary<(string Nest, string Kind, string Role), string> _sharedModes = [];
    private readonly Dictionary<(string Nest, Effect Effect), string> _outerModes = [];

    /// <summary>Each is made before the one that enters it, and listed after.</summary>
    public List<InnerMode> Modes { get; } = [];

    /// <summary>The offers for the rule's own mode, of which the last is its shortest entry. <paramref name="withEnding"/> adds what an offer that ends the token needs at the end of input.</summary>
    public List<Offer> Write(Nest nest, LexerRule rule, Effect effect, Func<Offer, IEnumerable<Offer>> withEnding)
    {
        var job = new Job(nest, rule, effect, withEnding);
        return nest.CommentText is { } text ? WriteComment(job, text) : WriteBrackets(job);
    }

    private List<Offer> WriteBrackets(Job job)
    {
        var (nest, open, close) = (job.Nest, Term.Of(job.Nest.Open), Term.Of(job.Nest.Close));

        // What can stand between two brackets without passing the depth, and the way from an opener to one that passes it.
        var (shallow, deep) = (Term.Empty, Term.Empty);
        for (var depth = 1; depth <= ExactDepth; depth++)
        {
            shallow = Fragment(nest, $"UpTo{depth}", Term.Star(Term.Either(nest.Body, depth == 1 ? Term.Never : Term.Concat(open, shallow, close))));
            deep = Term.Concat(shallow, open, deep);
        }

        var (opening, closing) = (Term.Concat(Term.Star(nest.Body), open), Term.Concat(Term.Star(nest.Body), close));
        var inner = SharedMode(job, "Inner", null, self => [job.More(opening, self), job.MoreAndPop(closing)]);
        var outer = OuterMode(job, () => [job.More(opening, inner), .. job.Finish(closing)]);
        var entry = job.More(Term.Concat(nest.Start, deep), [outer, .. Enumerable.Repeat(inner, ExactDepth)]);
        return [.. job.WithEnding(new(job.Rule, Term.Concat(nest.Start, shallow, close), job.Effect)), entry with { Order = OfferOrder.Entry }];
    }

    /// <summary>ANTLR prefers a close, then an opener, then a character; but it counts an opener only if enough closes follow for all that are open.</summary>
    private List<Offer> WriteComment(Job job, CodePointSet text)
    {
        var (nest, open, close, any) = (job.Nest, Term.Of(job.Nest.Open), Term.Of(job.Nest.Close), Term.Star(Term.Of(text)));
        var toDelimiter = forms.Build(Term.Concat(any, Term.Either(open, close)), isExact: false)?.Shortest() ?? throw RefusalException.TooComplex();
        Term TextBefore(string delimiter) => forms.ToTerm(toDelimiter with { Accepts = [.. toDelimiter.States.Select(state => toDelimiter.IsAccepting(toDelimiter.Run(state, delimiter)))] });

        var firsts = CodePointSet.Of(CodePoints.ToText([CodePoints.At(nest.Open, 0), CodePoints.At(nest.Close, 0)]));
        var filler = Term.Either(new Term.Loop(Term.Of(text.Except(firsts)), isOptional: false, repeats: true), Term.Of(firsts));
        var flat = job.WithEnding(new(job.Rule, Term.Concat(nest.Start, TextBefore(nest.Close), close), job.Effect));
        var entry = Term.Concat(nest.Start, TextBefore(nest.Open));
        if (nest.ClosesAtEnd)
        {
            var unclosed = forms.ToTerm(toDelimiter with { Accepts = [.. toDelimiter.Accepts.Select(accepts => !accepts)] });
            var last = job.Last(Term.Concat(nest.Start, Term.Either(unclosed, Term.Concat(TextBefore(nest.Open), open))));
            return [last with { Order = OfferOrder.ThroughEnd }, .. flat, EnterEndingComment(job, Term.Concat(entry, open), filler)];
        }

        var inner = SharedMode(job, "Inner", null, _ => [job.MoreAndPop(close), job.More(filler)]);
        var next = SharedMode(job, "Deep", inner, self => [job.More(open, self)]);
        var toClose = Fragment(nest, "ToClose", forms.ToTerm(forms.Build(Term.Concat(any, close), isExact: false)?.Shortest() ?? throw RefusalException.TooComplex()));
        Offer Opener(int depth, string mode) => job.More(open, mode) with { Before = Term.Concat(Enumerable.Repeat(toClose, depth + 1)) };
        for (var depth = ExactDepth; depth > 1; depth--)
        {
            next = SharedMode(job, $"Depth{depth}", inner, _ => [Opener(depth, next)]);
        }

        // The close that the comment needs may start inside the opener, as in /*/.
        var overlaps = Enumerable.Range(1, nest.Open.Length - 1).Select(start => nest.Open.Substring(start)).Where(tail => nest.Close.StartsWith(tail, StringComparison.Ordinal));
        var isClosed = Term.Concat(Term.Of(nest.OpenerTail), Term.Either(overlaps.Select(tail => Term.Of(nest.Close.Substring(tail.Length))).Append(toClose)));
        var outer = OuterMode(job, () => [.. job.Finish(close), Opener(1, next), job.More(filler)]);

        // The first inner opener counts, or else its first character is text. Entries take that much, to outrun the rules that match up to it.
        var counted = Opener(1, next) with { Term = Term.Concat(entry, open), Effect = job.More(open, outer, next).Effect };
        var passed = job.More(Term.Concat(entry, Term.Of(CodePointSet.Of(CodePoints.At(nest.Open, 0)))), outer) with { Before = isClosed };
        return [.. flat, counted with { Order = OfferOrder.Entry }, passed with { Order = OfferOrder.Entry }];
    }

    /// <summary>Where <c>EOF</c> closes all levels, every opener counts.</summary>
    private Offer EnterEndingComment(Job job, Term entry, Term filler)
    {
        var (open, close) = (Term.Of(job.Nest.Open), Term.Of(job.Nest.Close));
        var last = job.Last(Term.Either(open, close, filler));
        var inner = AddMode(job, "Inner", null, self => [last, job.MoreAndPop(close), job.More(open, self), job.More(filler)]);
        var outer = AddMode(job, "Outer", null, _ => [last, .. job.Finish(close), job.More(open, inner), job.More(filler)]);
        return job.More(entry, outer, inner) with { Order = OfferOrder.Entry, Before = Term.Of(CodePointSet.All) };
    }

    private Term Fragment(Nest nest, string role, Term term) =>
        _fragments.TryGetValue((nest.Name, role), out var call) ? call : _fragments[(nest.Name, role)] = forms.Define($"{nest.Name}_{role}", term);

    /// <summary>Only rules of one kind share a mode, so that a spec can remove a kind without harming another.</summary>
    private string SharedMode(Job job, string role, string? baseMode, Func<string, List<Offer>> offers)
    {
        var key = (job.Nest.Name, job.Effect.Kind, role);
        return _sharedModes.TryGetValue(key, out var name) ? name : _sharedModes[key] = AddMode(job, role, baseMode, offers);
    }

    /// <summary>The mode of the first level, whose close ends the token.</summary>
    private string OuterMode(Job job, Func<List<Offer>> offers) =>
        _outerModes.TryGetValue((job.Nest.Name, job.Effect), out var name) ? name : _outerModes[(job.Nest.Name, job.Effect)] = AddMode(job, "Outer", null, _ => offers());

    private string AddMode(Job job, string role, string? baseMode, Func<string, List<Offer>> offers)
    {
        var name = $"{job.Rule.Name.Text}_{role}";
        for (var number = 2; !_modeNames.Add(name); number++)
        {
            name = $"{job.Rule.Name.Text}_{role}_{number}";
        }

        var written = offers(name);
        Modes.Insert(0, new(name, baseMode, job.Rule, written));
        return name;
    }

    private sealed record Job(Nest Nest, LexerRule Rule, Effect Effect, Func<Offer, IEnumerable<Offer>> WithEnding)
    {
        public Offer More(Term term, params string[] pushed) =>
            new(Rule, term, pushed.Aggregate(new Effect(Effect.Kind) { IsMore = true }, (effect, mode) => effect.Then(ModeAction.Push, mode)));

        public Offer MoreAndPop(Term term) => new(Rule, term, More(term).Effect.Then(ModeAction.Pop));

        public IEnumerable<Offer> Finish(Term term) => WithEnding(new(Rule, term, Effect with { Changes = new([(ModeAction.Pop, null), .. Effect.Changes]) }));

        public Offer Last(Term term) => WithEnding(new(Rule, term, Effect) { IsLast = true }).First();
    }
}
