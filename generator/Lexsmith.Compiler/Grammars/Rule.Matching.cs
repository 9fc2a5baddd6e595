using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Grammars;

// What decides where a rule matches, beyond its offer, and what follows from a match.
internal sealed partial record Rule
{
    /// <summary>Whether a match joins the front of the next token. Such a rule's kind means nothing.</summary>
    public bool IsMore { get; init; }

    /// <summary>Its mode changes after the first, which is <see cref="Action"/>.</summary>
    public IReadOnlyList<ModeChange> LaterChanges { get; init; } = [];

    /// <summary>
    /// The kinds that the last token which is not trivia may have, sorted; null for any. <c>EndOfInput</c> stands for the start of input.
    /// It combines <c>after</c> and <c>notafter</c>, with categories resolved.
    /// </summary>
    public IReadOnlyList<int>? PreviousKinds { get; init; }

    /// <summary>What must match right after the offer, where one character does not decide that; see <see cref="Lookahead"/>. It matches no empty text.</summary>
    public Pattern? Before { get; init; }

    /// <summary>What must not match right after the offer, likewise.</summary>
    public Pattern? NotBefore { get; init; }

    /// <summary>Whether it also gives an empty token at the end of input. If that is all it does, its offer is one character of the empty set.</summary>
    public bool IsAtEnd { get; init; }

    /// <summary>For the opener of a <c>block</c>, whose own extent is null: what it starts.</summary>
    public Block? Block { get; init; }

    /// <summary>The groups that its <c>remember</c> names.</summary>
    public IReadOnlyList<string> Remembers { get; init; } = [];

    /// <summary>Whether its offer is made beside the automaton.</summary>
    public bool IsBeside => Extent is Extent.Until or Extent.Recall;

    /// <summary>Its mode changes, in order.</summary>
    public IEnumerable<ModeChange> Changes => Action == ModeAction.None ? [] : LaterChanges.Prepend(new(Action, TargetMode));
}

/// <summary>One <c>push</c>, <c>pop</c> or <c>goto</c>. A <c>pop</c> has no target.</summary>
internal readonly record struct ModeChange(ModeAction Action, int Target);

/// <summary>The whole lines that follow the opener of a <c>block</c>.</summary>
/// <param name="Body">The index of the rule that stands for the body. It is in no mode, and has the body's kind, trivia flag and value options.</param>
/// <param name="Close">Null for a body that runs while lines are indented further.</param>
internal sealed record Block(int Body, BlockClose? Close);

/// <summary>The line that closes a block: a lead, the text of the opener's named group if <paramref name="HasMarker"/>, and a tail.</summary>
/// <param name="Lead">CLOSE up to its <c>{}</c>, or all of it.</param>
/// <param name="HasMarker">Whether CLOSE has <c>{}</c>.</param>
/// <param name="Tail">CLOSE after its <c>{}</c>, or the empty pattern.</param>
/// <param name="Followers">What may follow besides a line end and the end of input: the set of <c>closebefore</c>, or the empty set.</param>
internal sealed record BlockClose(Pattern Lead, bool HasMarker, Pattern Tail, CodePointSet Followers);
