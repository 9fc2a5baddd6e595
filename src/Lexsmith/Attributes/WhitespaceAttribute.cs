using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>A run of characters from a set is <c>Whitespace</c>, which is trivia.</summary>
/// <param name="set">A character class, with its brackets.</param>
/// <example><c>[Whitespace(@"[ \t\r\n]")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class WhitespaceAttribute([StringSyntax(StringSyntaxAttribute.Regex)] string set) : RuleAttribute
{
    /// <summary>The characters of the run.</summary>
    public string Set { get; } = set;
}
