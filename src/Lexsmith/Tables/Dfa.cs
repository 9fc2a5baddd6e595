using System.Runtime.CompilerServices;

namespace Lexsmith.Tables;

/// <summary>The lexer's minimal automaton. It has an entry state for each mode's offers, and for each rule's body.</summary>
internal sealed class Dfa
{
    public const int Dead = 0;

    // What a state accepts: nothing, a body that is or is not closed, the offer of a rule, or what a branch must decide.
    public const int NoAccept = 0;
    public const int Matched = 1;
    public const int Unterminated = 2;
    public const int FirstRule = 3;
    public const int FirstBranch = 1 << 16;

    public Dfa(ref TableReader reader)
    {
        Classes = new CharacterClasses(ref reader);
        StateCount = reader.Number();
        Transitions = new ushort[StateCount * Classes.Count];
        for (var state = 1; state < StateCount; state++)
        {
            ReadRow(ref reader, Row(state));
        }

        Accepts = new int[StateCount];
        AcceptsByNextClass = new int[]?[StateCount];
        for (var state = 0; state < StateCount; state++)
        {
            ReadAccepts(ref reader, state);
        }
    }

    public readonly CharacterClasses Classes;

    public readonly int StateCount;

    /// <summary>The next state, by <c>state * Classes.Count + class</c>.</summary>
    public readonly ushort[] Transitions;

    /// <summary>What each state accepts; negative where that depends on the next code point.</summary>
    public readonly int[] Accepts;

    /// <summary>Set once, by <see cref="MatchingExtension"/>.</summary>
    public Branch[]? Branches;

    private int[]?[] AcceptsByNextClass { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int state, int nextClass) => Transitions[(state * Classes.Count) + nextClass];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AcceptBefore(int state, int nextClass) => Accepts[state] is >= 0 and var accept ? accept : AcceptsByNextClass[state]![nextClass];

    public Branch? BranchBefore(int state, int nextClass) => AcceptBefore(state, nextClass) - FirstBranch is >= 0 and var number ? Branches![number] : null;

    /// <summary>Whether a walk ends in this state, with the same result, whatever follows.</summary>
    public bool IsLast(int state)
    {
        foreach (var next in Row(state))
        {
            if (next != Dead)
            {
                return false;
            }
        }

        return Accepts[state] >= 0;
    }

    private Span<ushort> Row(int state) => Transitions.AsSpan(state * Classes.Count, Classes.Count);

    private void ReadRow(ref TableReader reader, Span<ushort> row)
    {
        Row(reader.Number()).CopyTo(row);
        for (var runs = reader.Number(); runs > 0; runs--)
        {
            // Span.Fill of this type is not precompiled, and takes the JIT longer than this loop takes.
            var (first, length, next) = (reader.Number(), reader.Number(), (ushort)reader.Number());
            for (var index = first; index < first + length; index++)
            {
                row[index] = next;
            }
        }
    }

    private void ReadAccepts(ref TableReader reader, int state)
    {
        var value = reader.Number();
        if (value % 2 == 0)
        {
            Accepts[state] = value / 2;
            return;
        }

        var byClass = AcceptsByNextClass[state] = new int[Classes.Count + 1];
        for (var index = 0; index < byClass.Length; index++)
        {
            byClass[index] = reader.Number();
        }

        Accepts[state] = -1;
    }
}
