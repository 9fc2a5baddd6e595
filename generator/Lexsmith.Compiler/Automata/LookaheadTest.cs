using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>A <c>before</c> or <c>notbefore</c> that one character does not decide.</summary>
/// <param name="Node">The first node of its pattern in the <see cref="Nfa"/>.</param>
/// <param name="Starters">The characters with which the pattern can start. Before any other, the test is decided at once.</param>
/// <param name="Matchers">Those of them that are a match by themselves, which decides it too.</param>
/// <param name="MustMatch">True for <c>before</c>.</param>
internal sealed record LookaheadTest(int Node, CodePointSet Starters, CodePointSet Matchers, bool MustMatch)
{
    public static LookaheadTest Of(Nfa nfa, int node, bool mustMatch)
    {
        var firsts = nfa.Close([node]).Select(each => nfa[each]).Where(each => each.Set is not null).ToList();
        var lasts = firsts.GroupBy(each => each.Next).Where(same => nfa[nfa.Close([same.Key])[0]].IsAccept).SelectMany(same => same);
        return new(node, CodePointSet.UnionOf(firsts.Select(each => each.Set!)), CodePointSet.UnionOf(lasts.Select(each => each.Set!)), mustMatch);
    }

    /// <summary>Whether the test passes before this code point, or before the end of input, which is -1; null if more must be read to tell.</summary>
    public bool? PassesBefore(int next) => Matchers.Contains(next) ? MustMatch : Starters.Contains(next) ? null : !MustMatch;
}

/// <summary>A place where a walk must run a <see cref="LookaheadTest"/> to know its state. It goes on in one of two states, without reading a character.</summary>
/// <param name="Test">The state from which the test's pattern is matched.</param>
/// <param name="MustMatch">Whether the test passes by matching.</param>
/// <param name="IfPassed">The state in which the rule's offer stands.</param>
/// <param name="IfFailed">The state in which the rule makes no offer of this length.</param>
internal readonly record struct Branch(int Test, bool MustMatch, int IfPassed, int IfFailed)
{
    public Branch Map(Func<int, int> map) => new(map(Test), MustMatch, map(IfPassed), map(IfFailed));
}
