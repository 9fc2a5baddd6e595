using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>A rule as it was written: its kind is still a name, and its sets are not yet united with those of its mode.</summary>
/// <param name="Clause">Its statement.</param>
/// <param name="KindName">Null if it has no valid one.</param>
/// <param name="Rule">All else. Its offer means nothing unless <see cref="IsUsable"/>.</param>
internal sealed record RuleDraft(Clause Clause, string? KindName, Rule Rule)
{
    /// <summary>False after a mistake, for a statement that only declares a kind, and for a block's body.</summary>
    public bool IsUsable { get; init; }

    /// <summary>For <c>word</c>, <c>whitespace</c> and <c>ordinary</c>: the set of the first character, and that of the rest.</summary>
    public (CodePointSet First, CodePointSet Others)? Sets { get; init; }

    /// <summary>For <c>keywords</c> and <c>symbols</c>: the one that this rule is for.</summary>
    public Argument? Item { get; init; }

    /// <summary>Whether it is the first of the two rules of a <c>block</c>.</summary>
    public bool IsBlockOpener { get; init; }

    public RuleVerb Verb => (RuleVerb)Clause.Verb;

    /// <summary>Whether tokens have its <see cref="KindName"/>. Otherwise that only serves <c>remove</c> and <c>hide</c>.</summary>
    public bool MakesKind => Rule is { ErrorMessage: null, IsMore: false };

    public bool HasDerivedName => Clause.Name is null && Verb.DefaultKind is null;

    public bool IgnoresCase => Clause.Has(Options.IgnoreCase);

    /// <summary>The draft with its offer, ready for use.</summary>
    public RuleDraft Offering(RuleRank rank, Pattern offer) => this with { Rule = Rule with { Rank = rank, Offer = offer }, IsUsable = true };
}
