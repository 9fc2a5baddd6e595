using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>Each character of a set is an <c>Ordinary</c> token by itself, and is taken out of every word and white space set.</summary>
/// <param name="set">A character class, with its brackets. Without one, any character that would otherwise be an <c>Error</c>.</param>
/// <example><c>[Ordinary("[.,]")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class OrdinaryAttribute([StringSyntax(StringSyntaxAttribute.Regex)] string? set = null) : RuleAttribute
{
    /// <summary>The characters, or null for all that no other rule matches.</summary>
    public string? Set { get; } = set;
}
