using Lexsmith.Compiler.Grammars;
using Lexsmith.Compiler.Patterns;

namespace Lexsmith.Compiler.Binding;

/// <summary>A rule as it was written: its kind is still a name, and its sets are not yet united with those of its mode.</summary>
/// <param name="Clause">Its statement.</param>
/// <param name="KindName">Null if it has no valid one.</param>
/// <param name="Rule">All else. Its offer means nothing unless <see cref="IsUsable"/>.</param>
internal sealed record RuleDraft(Clause Clause, string? KindName, Rule Rule)
{
    /// <summary>False after a mistake, and for a statement that only declares a kind.</summary>
    public bool IsUsable { get; init; }

    /// <summary>For <c>word</c>, <c>whitespace</c> and <c>ordinary</c>: the set of the first character, and that of the rest.</summary>
    public (CodePointSet First, CodePointSet Others)? Sets { get; init; }

    public bool HasDerivedName => Clause.Name is null && Clause.Verb.DefaultKind is null;

    public bool IgnoresCase => Clause.Has("ignorecase");
}
