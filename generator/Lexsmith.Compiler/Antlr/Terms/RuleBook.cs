using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Antlr.Terms;

/// <summary>The lexer rules by name, with their sets resolved, and what calls what.</summary>
internal sealed class RuleBook(IEnumerable<LexerRule> rules, bool ignoresCase, Budget budget)
{
    private readonly Dictionary<string, LexerRule> _rules = rules.ToDictionary(rule => rule.Name.Text);
    private readonly Dictionary<string, Term> _bodies = [];
    private readonly Dictionary<string, bool> _isRecursive = [];

    public IEnumerable<string> Names => _rules.Keys;

    public LexerRule? Find(string name) => _rules.TryGetValue(name, out var rule) ? rule : null;

    /// <summary>A rule that does not exist matches nothing.</summary>
    public Term BodyOf(string name)
    {
        if (!_bodies.TryGetValue(name, out var body))
        {
            var rule = Find(name);
            _bodies[name] = body = rule?.Body.Replace(leaf => leaf is Term.Written written ? Term.Of(written.Set.Resolve(rule.IgnoresCase ?? ignoresCase)) : leaf) ?? Term.Never;
        }

        return body;
    }

    /// <summary>The rules that a term calls, directly or not, the nearest first.</summary>
    public List<string> Reach(Term term)
    {
        var seen = new HashSet<string>();
        var reached = term.Calls.Where(seen.Add).ToList();
        for (var index = 0; index < reached.Count && !budget.IsExhausted; index++)
        {
            budget.Spend(4 * BodyOf(reached[index]).Size);
            reached.AddRange(BodyOf(reached[index]).Calls.Where(seen.Add));
        }

        return reached;
    }

    /// <summary>The nodes of a term and of all the rules that it reaches.</summary>
    public IEnumerable<Term> AllNodes(Term term) => Reach(term).Select(BodyOf).Prepend(term).SelectMany(body => body.Nodes);

    public bool IsRecursive(string name) => _isRecursive.TryGetValue(name, out var known) ? known : _isRecursive[name] = Reach(BodyOf(name)).Contains(name);

    /// <summary>Whether it has neither a lazy loop nor the end of input, so that it means what a regular expression would.</summary>
    public bool IsGreedy(Term term) => !AllNodes(term).Any(node => node == Term.EndOfInput || node is Term.Loop { IsLazy: true });

    /// <summary>The sets of a term that is only a row of sets, once its calls are written out; otherwise null.</summary>
    public List<CodePointSet>? AsRow(Term term)
    {
        var row = new List<CodePointSet>();
        return AddToRow(term, row, depth: 0) ? row : null;
    }

    /// <summary>The set of a term that matches one character, or null.</summary>
    public CodePointSet? AsSet(Term term, int depth = 0)
    {
        budget.Spend(4);
        return depth == Limits.Nesting || budget.IsExhausted ? null : term switch
        {
            Term.Chars chars => chars.Set,
            Term.Call call => AsSet(BodyOf(call.Name), depth + 1),
            Term.Choice when term.Children.Select(option => AsSet(option, depth + 1)).TakeWhile(set => set is not null).ToList() is var sets && sets.Count == term.Children.Count =>
                CodePointSet.UnionOf(sets!),
            _ => null,
        };
    }

    /// <summary>The one text that a term matches, or null.</summary>
    public string? AsText(Term term) =>
        AsRow(term) is [_, ..] row && row.TrueForAll(set => set.Ranges is [var only] && only.First == only.Last) ? CodePoints.ToText(row.Select(set => set.Ranges[0].First)) : null;

    private bool AddToRow(Term term, List<CodePointSet> row, int depth)
    {
        budget.Spend(4);
        if (term is Term.Chars chars)
        {
            row.Add(chars.Set);
            return row.Count <= Limits.PatternSize;
        }

        return depth < Limits.Nesting && !budget.IsExhausted && term switch
        {
            Term.Call call => AddToRow(BodyOf(call.Name), row, depth + 1),
            Term.Sequence => term.Children.All(part => AddToRow(part, row, depth + 1)),
            _ => false,
        };
    }
}
