using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>An opener whose body is the lines after its own, such as a heredoc. It needs a <see cref="NewLineAttribute"/>.</summary>
/// <param name="name">The kind of the body. The opener's kind has <c>Start</c> after it.</param>
/// <param name="open">A pattern for the opener.</param>
/// <param name="close">
/// A pattern for the whole closing line, in which <c>{}</c> stands for the text of the opener's named group.
/// Without one, the body is the lines that are indented further than the opener's.
/// </param>
/// <example><c>[Block("Heredoc", @"&lt;&lt;(?&lt;tag&gt;\w+)", "{}")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class BlockAttribute(
    string name, [StringSyntax(StringSyntaxAttribute.Regex)] string open, [StringSyntax(StringSyntaxAttribute.Regex)] string? close = null)
    : RuleAttribute(name)
{
    /// <summary>The pattern of the opener.</summary>
    public string Open { get; } = open;

    /// <summary>The pattern of the closing line, or null for an indented body.</summary>
    public string? Close { get; } = close;

    /// <summary>A set: the close also counts before one of its characters, and not only at the end of its line.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? CloseBefore { get; set; }
}
