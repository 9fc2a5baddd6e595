namespace Lexsmith;

/// <summary>Punctuation with a kind each, named for its characters: <c>==</c> is <c>EqualEqual</c>.</summary>
/// <param name="symbols">The symbols.</param>
/// <example><c>[Symbols("+", "=", "==")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class SymbolsAttribute(params string[] symbols) : RuleAttribute
{
    /// <summary>The symbols.</summary>
    public IReadOnlyList<string> Symbols { get; } = symbols;
}
