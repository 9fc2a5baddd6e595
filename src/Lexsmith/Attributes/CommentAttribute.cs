using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>The text from an opener to its close, or to the end of the line, is a <c>Comment</c>, which is trivia.</summary>
/// <param name="open">The opening text.</param>
/// <param name="close">The closing text. Without one, the comment ends with its line.</param>
/// <example><c>[Comment("//"), Comment("/*", "*/")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class CommentAttribute(string open, string? close = null) : RuleAttribute
{
    /// <summary>The opening text.</summary>
    public string Open { get; } = open;

    /// <summary>The closing text, or null for a line comment.</summary>
    public string? Close { get; } = close;

    /// <summary>Whether comments nest.</summary>
    public bool Nested { get; set; }

    /// <summary>A pattern for all that follows the opener. With a close the comment ends at its first match, and without one at its longest.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Body { get; set; }
}
