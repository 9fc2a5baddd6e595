using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>The text from an opener to its close is a <c>String</c>.</summary>
/// <param name="open">The opening text.</param>
/// <param name="close">The closing text, if it is not <paramref name="open"/>.</param>
/// <example><c>[Quote("\"", Escape = "\\")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class QuoteAttribute(string open, string? close = null) : RuleAttribute
{
    /// <summary>The opening text.</summary>
    public string Open { get; } = open;

    /// <summary>The closing text, or null for <see cref="Open"/>.</summary>
    public string? Close { get; } = close;

    /// <summary>This text and the character after it never close the quote. A text that ends with the close stands for that alone.</summary>
    public string? Escape { get; set; }

    /// <summary>Whether the closing text written twice stands for itself.</summary>
    public bool Doubled { get; set; }

    /// <summary>Whether the quote may hold line ends.</summary>
    public bool Multiline { get; set; }

    /// <summary>How many more of its last character the close may take, as in TOML.</summary>
    public int Extra { get; set; }

    /// <summary>A pattern for all that follows the opener, with the close. The quote ends at its first match.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Body { get; set; }

    /// <summary>A pattern for text before the opener, which may match nothing: <c>[rb]?</c>.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Prefix { get; set; }

    /// <summary>A pattern for text that the token takes after the close, if it is there: <c>u8</c>.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Suffix { get; set; }
}
