using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Automata;

/// <summary>A <c>before</c> or <c>notbefore</c> that one character does not decide.</summary>
/// <param name="Node">The first node of its pattern in the <see cref="Nfa"/>.</param>
/// <param name="Starters">The characters with which the pattern can start. Before any other, the test is decided at once.</param>
/// <param name="MustMatch">True for <c>before</c>.</param>
internal sealed record LookaheadTest(int Node, CodePointSet Starters, bool MustMatch)
{
    public static LookaheadTest Of(Nfa nfa, int node, bool mustMatch) =>
        new(node, CodePointSet.UnionOf(nfa.Close([node]).Select(each => nfa[each].Set).OfType<CodePointSet>()), mustMatch);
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
