using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>A named piece of a pattern, which patterns use as <c>{Name}</c>.</summary>
/// <param name="name">The fragment's name.</param>
/// <param name="pattern">A regular expression, without slashes around it.</param>
/// <example><c>[Fragment("Digits", "[0-9][0-9_]*")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class FragmentAttribute(string name, [StringSyntax(StringSyntaxAttribute.Regex)] string? pattern = null) : Attribute
{
    /// <summary>The fragment's name.</summary>
    public string Name { get; } = name;

    /// <summary>The regular expression.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Pattern { get; set; } = pattern;

    /// <summary>The warnings that it accepts, with commas or spaces between.</summary>
    public string? Allow { get; set; }
}
