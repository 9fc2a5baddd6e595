using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>A raw string or heredoc, whose close repeats a part of its opener.</summary>
/// <param name="name">The kind of its tokens.</param>
/// <param name="open">The opening text, with <c>{}</c> where <paramref name="pattern"/> matches.</param>
/// <param name="close">The closing text, in which <c>{}</c> stands for what was matched.</param>
/// <param name="pattern">What <c>{}</c> matches.</param>
/// <example><c>[Fence("Long", "[{}[", "]{}]", "=*")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class FenceAttribute(string name, string open, string close, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) : RuleAttribute(name)
{
    /// <summary>The opening text.</summary>
    public string Open { get; } = open;

    /// <summary>The closing text.</summary>
    public string Close { get; } = close;

    /// <summary>What <c>{}</c> matches.</summary>
    public string Pattern { get; } = pattern;

    /// <summary>A set: the close counts only before one of its characters or the end of input.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? CloseBefore { get; set; }

    /// <summary>A pattern for text before the opener, which may match nothing: <c>[rb]?</c>.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Prefix { get; set; }

    /// <summary>A pattern for text that the token takes after the close, if it is there: <c>u8</c>.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Suffix { get; set; }
}
