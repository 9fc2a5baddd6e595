using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>One character of a set, then any number of another, is a <c>Word</c>.</summary>
/// <param name="first">A character class, with its brackets.</param>
/// <param name="rest">The class of the other characters, if it is not <paramref name="first"/>.</param>
/// <example><c>[Word("[a-zA-Z_]", "[a-zA-Z0-9_]")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class WordAttribute(
    [StringSyntax(StringSyntaxAttribute.Regex)] string first,
    [StringSyntax(StringSyntaxAttribute.Regex)] string? rest = null) : RuleAttribute
{
    /// <summary>The characters that start a word.</summary>
    public string First { get; } = first;

    /// <summary>The characters that continue a word, or null for <see cref="First"/>.</summary>
    public string? Rest { get; } = rest;
}
