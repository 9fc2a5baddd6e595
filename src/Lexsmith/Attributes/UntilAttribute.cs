using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>The text up to, and not including, the first of some literals or a <see cref="Pattern"/>, or to the end of input. It is never empty.</summary>
/// <param name="name">The kind of its tokens.</param>
/// <param name="literals">The texts that it stops before.</param>
/// <example><c>[Until("Text", "{{", "{%")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class UntilAttribute(string name, params string[] literals) : RuleAttribute(name)
{
    /// <summary>The text before one literal.</summary>
    public UntilAttribute(string name, string literal)
        : this(name, [literal])
    {
    }

    /// <summary>The first of the texts that it stops before, or the empty text.</summary>
    public string Literal { get; } = literals is [var first, ..] ? first : "";

    /// <summary>A regular expression whose matches it stops before.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Pattern { get; set; }

    /// <summary>Whether case is ignored, by Unicode's simple folding.</summary>
    public bool IgnoreCase { get; set; }
}
