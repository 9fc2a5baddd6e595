namespace Lexsmith.Compiler.Tables;

/// <summary>What the scanner needs to take the shortcuts of an automaton; <see cref="ShortcutBuilder"/> explains them.</summary>
/// <param name="FirstQuick">The first state that a walk may enter without taking note of anything.</param>
/// <param name="FirstTwin">The first twin. A transition to a twin is a shortcut, and is dead for all but the scanner.</param>
/// <param name="FirstEnding">The first twin whose shortcuts end a token. It is that of the dead state.</param>
/// <param name="Codes">By state: the code of a token that a shortcut from there ends.</param>
/// <param name="BodyRules">By state: the rule whose own body it is in, or -1.</param>
/// <param name="Originals">By state: the state of the minimal automaton that it is, or is a copy of.</param>
internal sealed record Shortcuts(int FirstQuick, int FirstTwin, int FirstEnding, int[] Codes, int[] BodyRules, int[] Originals)
{
    public static Shortcuts None(int stateCount) =>
        new(stateCount, stateCount, stateCount, new int[stateCount], [.. Enumerable.Repeat(-1, stateCount)], [.. Enumerable.Range(0, stateCount)]);
}
