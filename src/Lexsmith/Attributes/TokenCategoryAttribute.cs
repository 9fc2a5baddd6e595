namespace Lexsmith;

/// <summary>A group of kinds. <c>Keyword</c>, <c>Symbol</c>, <c>Literal</c> and <c>Trivia</c> are built in.</summary>
/// <param name="name">The category's name.</param>
/// <param name="kinds">The names of its kinds.</param>
/// <example><c>[TokenCategory("Operator", "Plus", "Minus", Parent = "Symbol")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class TokenCategoryAttribute(string name, params string[] kinds) : Attribute
{
    /// <summary>The category's name.</summary>
    public string Name { get; } = name;

    /// <summary>The names of its kinds.</summary>
    public IReadOnlyList<string> Kinds { get; } = kinds;

    /// <summary>The category that it is a part of.</summary>
    public string? Parent { get; set; }
}
