using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>A step that <see cref="RuleAttribute.Decode"/> can name, which takes the common indentation off the lines of a value.</summary>
/// <param name="name">The step's name.</param>
/// <param name="blanks">The set of characters that indent a line.</param>
/// <param name="lineEnds">The set of characters that end a line, if it is not <c>[\r\n]</c>.</param>
/// <example><c>[Margin("Indented", @"[ \t]")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class MarginAttribute(
    string name, [StringSyntax(StringSyntaxAttribute.Regex)] string blanks, [StringSyntax(StringSyntaxAttribute.Regex)] string? lineEnds = null) : Attribute
{
    /// <summary>The step's name.</summary>
    public string Name { get; } = name;

    /// <summary>The set of characters that indent a line.</summary>
    public string Blanks { get; } = blanks;

    /// <summary>The set of characters that end a line, or null for <c>[\r\n]</c>.</summary>
    public string? LineEnds { get; } = lineEnds;

    /// <summary>Whether the margin is the blanks before the closing delimiter, with which every line must start.</summary>
    public bool Closing { get; set; }

    /// <summary>Whether the blank lines at both ends are dropped, so that the line of the close counts only if it has text.</summary>
    public bool Trimmed { get; set; }
}
