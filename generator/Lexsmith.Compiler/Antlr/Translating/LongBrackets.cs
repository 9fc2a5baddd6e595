using Lexsmith.Compiler.Antlr.Terms;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>A token like Lua's <c>[==[ text ]==]</c>, which a grammar writes as <c>LEAD N TAIL</c> with <c>N : MARK N MARK | OPEN .*? CLOSE</c>.</summary>
internal sealed record LongBrackets(string Lead, string Mark, string Open, string Close, string Tail)
{
    /// <summary>The marks of those that <see cref="Levels"/> leaves to a fence.</summary>
    public Term FenceMarks => Term.Concat(Marks(NestWriter.ExactDepth), new Term.Loop(Term.Of(Mark), isOptional: false, repeats: true));

    public Term FenceOpener => Term.Concat(Term.Of(Lead), FenceMarks, Term.Of(Open));

    /// <summary>A term for each small count of marks. Unlike a fence, these give way to other rules when they stay open.</summary>
    public IEnumerable<Term> Levels => Enumerable.Range(0, NestWriter.ExactDepth + 1).Select(count => Term.Concat(
        Term.Of(Lead), Marks(count), Term.Of(Open), new Term.Loop(Term.Of(CodePointSet.All), isOptional: true, repeats: true, isLazy: true), Term.Of(Close), Marks(count), Term.Of(Tail)));

    /// <summary>Null for a token of any other form.</summary>
    public static LongBrackets? Find(Term token, RuleBook book) =>
        Around(token, part => part is Term.Call call && book.IsRecursive(call.Name), book) is (var lead, Term.Call inner, var tail)
        && book.BodyOf(inner.Name) is Term.Choice { Children: [_, _] options }
        && options.Select(option => Around(option, part => part is Term.Call call && call.Name == inner.Name, book)).FirstOrDefault(each => each is not null) is var (mark, _, again)
        && options.Select(option => Around(option, IsLazyAny, book)).FirstOrDefault(each => each is not null) is var (open, _, close)
        && mark == again && mark.Length == 1 && !(lead + open + close + tail).Contains(mark) && $"{lead} {open} {close} {tail}".IndexOf("{}", StringComparison.Ordinal) < 0
            ? new(lead, mark, open, close, tail)
            : null;

    private static bool IsLazyAny(Term part) =>
        part is Term.Loop { IsOptional: true, Repeats: true, IsLazy: true, Body: Term.Chars any } && any.Set.Union(CodePointSet.Surrogates).Equals(CodePointSet.All);

    /// <summary>The part of a sequence that passes the test, if there is only text before and after it.</summary>
    private static (string Before, Term Part, string After)? Around(Term term, Predicate<Term> test, RuleBook book) =>
        term is Term.Sequence && term.Children.ToList() is var parts && parts.FindIndex(test) is >= 0 and var index
        && book.AsText(Term.Concat(parts.Take(index))) is { } before && book.AsText(Term.Concat(parts.Skip(index + 1))) is { } after
            ? (before, parts[index], after)
            : null;

    private Term Marks(int count) => Term.Concat(Enumerable.Repeat(Term.Of(Mark), count));
}
