using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>An offer that is only the start of its token. <paramref name="Nest"/> is null for a fence.</summary>
internal sealed record Entry(Offer Offer, Nest? Nest)
{
    /// <summary>How each token starts that the offer, or one beside it, can make.</summary>
    public Term Start => Nest?.Start ?? Offer.Term;

    /// <summary>The offer, and then with each further character of an opener that must follow it.</summary>
    public List<Term> KnownTexts { get; } = TextsOf(Offer.Term, CodePoints.Of(Nest is { CommentText: not null, ClosesAtEnd: false } ? Nest.OpenerTail : ""));

    private static List<Term> TextsOf(Term offer, int[] next) => [.. Enumerable.Range(0, next.Length + 1).Select(length => Term.Concat(offer, Term.Of(CodePoints.ToText(next.Take(length)))))];
}

/// <summary>
/// Finds the rules that can match more than an entry offers. ANTLR would compare them with the whole nest, which takes a stack to measure.
/// So that neither wins wrongly, the text where they meet becomes an <c>Error</c>.
/// </summary>
internal sealed class Rivals(RegularForms forms, Overlaps overlaps, List<Offer> offers, List<Entry> entries)
{
    private static readonly Term Anything = Term.Star(Term.Of(CodePointSet.All));

    private readonly List<Offer> _written = offers.FindAll(offer => offer.Order != OfferOrder.Entry);

    /// <summary>Gives a warning if the rivals can meet in a comment of any depth.</summary>
    public SpecDiagnostic? Guard(Entry entry)
    {
        var (rule, texts) = (entry.Offer.Rule, entry.KnownTexts);
        var others = entries.Where(other => other != entry && other.Offer.Rule.Mode == rule.Mode).Select(other => other.Offer with
        {
            // Two comments that are equally far in at an inner opener are equally long, and then their order decides.
            Term = other.Nest is not null && entry.Nest is not null && other.Nest.GoesOnLike(entry.Nest) ? other.KnownTexts[other.KnownTexts.Count - 1] : Term.Concat(other.Start, Anything),
        });
        var rivals = _written.Where(offer => offer.Rule.Mode == rule.Mode).Concat(others).Where(offer => overlaps.RunsPast(texts[texts.Count - 1], offer.Term)
            || (offer is { Order: not OfferOrder.Entry, IsLast: false } && texts.Skip(1).Any(text => overlaps.BothMatch(text, offer.Term)))).ToList();
        if (rivals.Count == 0)
        {
            return null;
        }

        var names = Excerpt.List(rivals.Select(rival => rival.Rule.Name.Text).Distinct(), "or");
        if (entry.Nest is not { CommentText: not null } nest)
        {
            var message = $"{rule.Name.Text} is nested more than {NestWriter.ExactDepth} deep where {names} can match too";
            offers[offers.IndexOf(entry.Offer)] = ErrorOf(entry, Term.Concat(entry.Offer.Term, Anything), message);
            return null;
        }

        var contested = Term.Either(texts.Skip(1).Take(texts.Count - 2).Append(Term.Concat(texts[texts.Count - 1], Anything)));
        offers.AddRange(rivals.Select(rival => ErrorOf(entry, forms.Common(rival, contested), $"both {rule.Name.Text} and {rival.Rule.Name.Text} can match here") with { IsLast = rival.IsLast }));
        return AntlrProblems.ContestedComment.At(
            rule.Name.Place,
            $"{names} can match the start of this comment and an inner {Excerpt.Of(nest.Open)} too. Such text may be an Error token, where ANTLR takes the longer of the two. Narrow the other rule.");
    }

    private static Offer ErrorOf(Entry entry, Term term, string message) => new(entry.Offer.Rule, term, new(entry.Offer.Effect.Kind)) { Order = OfferOrder.Entry, Error = message };
}
