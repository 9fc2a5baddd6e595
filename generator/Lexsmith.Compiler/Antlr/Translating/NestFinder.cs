using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>A rule of the form <c>N : OPEN (N | BODY)* CLOSE</c> at the end of a token.</summary>
internal sealed record Nest(string Name, string Open, Term Body, string Close)
{
    /// <summary>Its token up to the end of the first opener, which may be another than the inner ones, as in a doc comment.</summary>
    public Term Start { get; init; } = Term.Of(Open);

    /// <summary>For a comment, whose body is any one of these characters, the delimiters' too. Null for brackets, whose body never looks like a delimiter.</summary>
    public CodePointSet? CommentText { get; init; }

    public bool IsLazy { get; init; }

    /// <summary>Whether <c>EOF</c> closes it too.</summary>
    public bool ClosesAtEnd { get; init; }

    /// <summary>The opener without its first character.</summary>
    public string OpenerTail => Open.Substring(CodePoints.LengthOf(CodePoints.At(Open, 0)));

    /// <summary>Whether both are comments that read the same text once they are open.</summary>
    public bool GoesOnLike(Nest other) => CommentText is not null && CommentText.Equals(other.CommentText) && (Open, Close, ClosesAtEnd) == (other.Open, other.Close, other.ClosesAtEnd);
}

/// <summary>Takes the nests out of a token's term.</summary>
internal sealed class NestFinder(RuleBook book, RegularForms forms)
{
    /// <summary>The term matches what the others do, or a nest. Recursion of any other form stays among the others.</summary>
    public (Term Others, List<Nest> Nests) Split(Term term, int depth = 0)
    {
        var (others, nests) = (term, new List<Nest>());
        switch (term)
        {
            case var _ when depth > Limits.Nesting || !Recurses(term):
                break;
            case Term.Call call when ShapeOf(call.Name) is { } shape:
                return Recognize(shape) ?? (call, []);
            case Term.Call call when !book.IsRecursive(call.Name) || Alternatives(call, 0) is [_, _, ..]:
                (others, nests) = Split(book.BodyOf(call.Name), depth + 1);
                break;
            case Term.Choice:
                var options = term.Children.Select(option => Split(option, depth + 1)).ToList();
                (others, nests) = (Term.Either(options.Select(each => each.Others)), [.. options.SelectMany(each => each.Nests)]);
                break;
            case Term.Loop { Repeats: false, IsLazy: false } optional:
                (others, nests) = Split(optional.Body, depth + 1);
                others = others == Term.Never ? Term.Empty : new Term.Loop(others, isOptional: true, repeats: false);
                break;
            case Term.Sequence when Term.Concat(term.Children.Take(term.Children.Count - 1)) is var prefix && forms.IsPlain(prefix):
                (others, nests) = Split(term.Children[term.Children.Count - 1], depth + 1);
                (others, nests) = (Term.Concat(prefix, others), nests.ConvertAll(nest => nest with { Start = Term.Concat(prefix, nest.Start) }));
                break;
        }

        return nests.Count == 0 && others.Calls.Any(book.IsRecursive) ? (term, nests) : (others, nests);
    }

    private bool Recurses(Term term) => book.Reach(term).Exists(book.IsRecursive);

    /// <summary>The rules that a call leads to, through rules that are only a choice of calls.</summary>
    private List<string> Alternatives(Term.Call call, int depth) =>
        depth < 2 && book.BodyOf(call.Name) is Term.Choice choice && choice.Children.All(option => option is Term.Call)
            ? [.. choice.Children.SelectMany(option => Alternatives((Term.Call)option, depth + 1))]
            : [call.Name];

    private Shape? ShapeOf(string name)
    {
        var parts = book.BodyOf(name) is Term.Sequence sequence ? sequence.Children.ToList() : [];
        var middle = parts.FindIndex(part => part is Term.Loop);
        if (middle < 0 || parts[middle] is not Term.Loop { IsOptional: true, Repeats: true, Body: Term.Choice choice } loop)
        {
            return null;
        }

        var calls = choice.Children.OfType<Term.Call>().Where(call => book.IsRecursive(call.Name)).ToList();
        var ending = Term.Concat(parts.Skip(middle + 1));
        var closesAtEnd = ending is Term.Choice { Children: [_, var last] } && last == Term.EndOfInput;
        if (book.AsText(Term.Concat(parts.Take(middle))) is not { } open || book.AsText(closesAtEnd ? ending.Children[0] : ending) is not { } close || calls.Count == 0)
        {
            return null;
        }

        var body = Term.Either(choice.Children.Except(calls));
        var nest = new Nest(name, open, body, close) { IsLazy = loop.IsLazy, ClosesAtEnd = closesAtEnd, CommentText = loop.IsLazy ? book.AsSet(body) : null };
        bool CallsStandAt(int index) => choice.Children.Skip(index).Take(calls.Count).SequenceEqual(calls);
        return new(nest, ending, [.. calls.SelectMany(call => Alternatives(call, 0))], CallsStandAt(0), CallsStandAt(choice.Children.Count - calls.Count));
    }

    private (Term Others, List<Nest> Nests)? Recognize(Shape shape)
    {
        var shapes = shape.Inner.ConvertAll(ShapeOf);
        if (shapes.Contains(null) || shapes.OrderBy(each => each!.Nest.Open.Length).First() is not { Nest: var nest } || nest.Open.Contains(nest.Close) || nest.Close.Contains(nest.Open))
        {
            return null;
        }

        if (nest.CommentText is not { } text || !CodePoints.Of(nest.Open + nest.Close).All(text.Contains))
        {
            return shape.Inner.TrueForAll(name => name == shape.Nest.Name) && !nest.ClosesAtEnd && HasClearDelimiters(nest) ? (Term.Never, [nest with { CommentText = null }]) : null;
        }

        // A longer opener, such as that of a hint, is the plain one followed by text, as long as that text cannot be part of a delimiter.
        var harmless = text.Except(CodePointSet.Of(nest.Open + nest.Close));
        bool IsPlainOpener(string open) => open.StartsWith(nest.Open, StringComparison.Ordinal) && CodePoints.Of(open.Substring(nest.Open.Length)).All(harmless.Contains);
        bool IsAlike(Shape other) => (other.Nest with { Open = nest.Open }).GoesOnLike(nest) && other.Inner.SequenceEqual(shape.Inner) && other.CallsFirst == shape.CallsFirst;
        if (!shapes.TrueForAll(each => IsAlike(each!) && IsPlainOpener(each!.Nest.Open)) || !IsAlike(shape))
        {
            return null;
        }

        // With the character before the call, ANTLR prefers to take an opener as text, and so never nests.
        return shape.CallsLast ? (Term.Concat(shape.Nest.Start, new Term.Loop(shape.Nest.Body, isOptional: true, repeats: true, isLazy: true), shape.Ending), [])
            : shape.CallsFirst && (!nest.ClosesAtEnd || text.Union(CodePointSet.Surrogates).Equals(CodePointSet.All)) ? (Term.Never, [nest with { Start = shape.Nest.Start }])
            : null;
    }

    /// <summary>Whether, between two items of the body, a delimiter is never the start of more items, nor items the start of a delimiter.</summary>
    private bool HasClearDelimiters(Nest nest) =>
        !book.Reach(nest.Body).Contains(nest.Name) && forms.IsPlain(nest.Body) && forms.Build(Term.Star(nest.Body), isExact: false) is { } items
        && items.States.Where(items.IsAccepting).All(state => new[] { nest.Open, nest.Close }.All(delimiter =>
            items.Run(state, delimiter) == TermDfa.Dead && !Enumerable.Range(1, delimiter.Length).Any(length => items.IsAccepting(items.Run(state, delimiter.Substring(0, length))))));

    /// <summary>A rule that looks like a nest, with the recursive rules that its loop calls, and whether they stand before its other options or after them.</summary>
    private sealed record Shape(Nest Nest, Term Ending, List<string> Inner, bool CallsFirst, bool CallsLast);
}
