using System.Runtime.CompilerServices;
using System.Text;

namespace Lexsmith.Tables;

/// <summary>A minimal automaton, read where it lies. A lexer's has an entry state for each mode's offers, and for each rule's body.</summary>
internal sealed class Dfa
{
    public const int Dead = 0;

    // What a state accepts: nothing, a body that is or is not closed, the offer of a rule, or what a branch must decide.
    public const int NoAccept = 0;
    public const int Matched = 1;
    public const int Unterminated = 2;
    public const int FirstRule = 3;
    public const int FirstBranch = 1 << 16;

    /// <summary>As <see cref="DfaLayout"/> describes them. Every transition leads to one of the states, so a walk needs no bounds checks.</summary>
    public readonly string Words;

    public readonly int StateCount;

    /// <summary>The number of classes, which also stands for the end of input where a class is expected.</summary>
    public readonly int EndClass;

    /// <summary>The first of the states that only the scanner's shortcuts lead to. For <see cref="Next"/> they are dead.</summary>
    public readonly int FirstTwin;

    /// <summary>Where the sets lie on which states loop.</summary>
    public readonly int Loops;

    public readonly int AcceptRows;
    private readonly TableReader _classes;

    public Dfa(ref TableReader reader)
        : this(reader.Text(), reader) => reader.Nested();

    public Dfa(string words, TableReader classes)
    {
        Words = words = words[0] == DfaLayout.Packed ? Unpack(words) : words;
        (StateCount, EndClass, FirstTwin, _classes) = (words[DfaLayout.StateCount], words[DfaLayout.ClassCount], words[DfaLayout.FirstTwin], classes);
        Loops = DfaLayout.Columns + ((DfaLayout.FirstClassColumn + EndClass + 1) * StateCount);
        AcceptRows = Loops + (words[DfaLayout.LoopCount] * DfaLayout.LoopLength);
    }

    /// <summary>Read on first use. A scan of ASCII text has no need of them.</summary>
    public CharacterClasses Classes => field ??= new CharacterClasses(_classes.Nested());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ClassOf(int codePoint) =>
        codePoint < DfaLayout.AsciiCount ? Words[DfaLayout.AsciiColumns + codePoint] - DfaLayout.FirstClassColumn : Classes.Of(codePoint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int state, int nextClass) =>
        Words[DfaLayout.Columns + ((DfaLayout.FirstClassColumn + nextClass) * StateCount) + state] is var next && next < FirstTwin ? next : Dead;

    /// <summary>What a state accepts; negative where that depends on the next code point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Accept(int state) => (short)Words[DfaLayout.Columns + (DfaLayout.AcceptColumn * StateCount) + state];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AcceptBefore(int state, int nextClass) => Accept(state) is >= 0 and var accept ? accept : AcceptByClass(state, nextClass);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AcceptByClass(int state, int nextClass)
    {
        var index = AcceptRows + (2 * ((Words[DfaLayout.Columns + (DfaLayout.AcceptRowColumn * StateCount) + state] * (EndClass + 1)) + nextClass));
        return Words[index] | (Words[index + 1] << 16);
    }

    /// <summary>Whether a walk ends in this state, with the same result, whatever follows.</summary>
    public bool LeadsNowhere(int state) => Words[DfaLayout.Columns + (DfaLayout.LoopColumn * StateCount) + state] == DfaLayout.LeadsNowhere;

    /// <summary>The branch that an accept from <see cref="FirstBranch"/> on stands for.</summary>
    public Branch BranchOf(int accept) =>
        Words.Length - (4 * (accept - FirstBranch + 1)) is var at ? new(Words[at], Words[at + 1] != 0, Words[at + 2], Words[at + 3]) : default;

    /// <summary>The states that a state can come to before a class, whatever its lookaheads find. That is the state itself if it has no branch there.</summary>
    public List<int> PastBranches(int state, int nextClass)
    {
        var found = new List<int> { state };
        for (var index = 0; index < found.Count; index++)
        {
            if (AcceptBefore(found[index], nextClass) is >= FirstBranch and var accept && BranchOf(accept) is var branch)
            {
                found.AddRange([.. new[] { branch.IfFailed, branch.IfPassed }.Except(found)]);
            }
        }

        return found.FindAll(each => AcceptBefore(each, nextClass) < FirstBranch);
    }

    private static string Unpack(string runs)
    {
        var words = new StringBuilder();
        for (var index = 1; index < runs.Length; index += 2)
        {
            words.Append(runs[index + 1], runs[index]);
        }

        return words.ToString();
    }
}
