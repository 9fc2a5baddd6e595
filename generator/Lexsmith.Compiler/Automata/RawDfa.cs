namespace Lexsmith.Compiler.Automata;

/// <summary>A DFA while it is being built, in the form of <see cref="Automaton"/> but not minimal. State 0 is dead.</summary>
internal sealed class RawDfa
{
    private static readonly int[] NoAccept = [Accept.None];

    public RawDfa(int classCount)
    {
        ClassCount = classCount;
        AddState();
    }

    public int ClassCount { get; }

    public List<int[]> Transitions { get; } = [];

    public List<int[]> Accepts { get; } = [];

    public int Count => Transitions.Count;

    public bool IsTooLarge => Count > Limits.States || (long)Count * ClassCount > Limits.Transitions;

    public int AddState()
    {
        Transitions.Add(new int[ClassCount]);
        Accepts.Add(NoAccept);
        return Count - 1;
    }
}
