using Lexsmith.Compiler.Antlr.Syntax;
using Lexsmith.Compiler.Antlr.Terms;

namespace Lexsmith.Compiler.Antlr.Translating;

/// <summary>One statement that makes tokens. Its term is greedy, and calls only what <see cref="RegularForms"/> has a fragment for.</summary>
internal sealed record Offer(LexerRule Rule, Term Term, Effect Effect)
{
    public OfferOrder Order { get; init; } = OfferOrder.Written;

    public bool IsShortest { get; init; }

    /// <summary>Whether it matches only where the input ends after it.</summary>
    public bool IsLast { get; init; }

    public Term? Before { get; init; }

    public string? Error { get; init; }

    /// <summary>Set if the statement is a <c>fence</c>, whose opener the term is.</summary>
    public LongBrackets? Fence { get; init; }
}

/// <summary>Which offers of a mode win a tie, strongest first.</summary>
internal enum OfferOrder
{
    /// <summary>The start of a nest, whose token goes on and is therefore longer.</summary>
    Entry,

    /// <summary>A match that has read <c>EOF</c>, which ANTLR counts as one more character.</summary>
    ThroughEnd,
    Written,
}

/// <summary>A mode that is not the grammar's own, but reads the inside of a nest.</summary>
internal sealed record InnerMode(string Name, string? Base, LexerRule Rule, IReadOnlyList<Offer> Offers);
