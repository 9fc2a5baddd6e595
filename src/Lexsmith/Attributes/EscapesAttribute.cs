using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>One escape of a step that <see cref="RuleAttribute.Decode"/> can name. Those of one name are read in one pass, by longest match.</summary>
/// <param name="name">The step's name.</param>
/// <param name="pattern">A regular expression for the escape.</param>
/// <param name="replacement">The text that a match stands for, unless <see cref="Radix"/>, <see cref="Keep"/> or <see cref="Error"/> is set.</param>
/// <example><c>[Escapes("Text", @"\\n", "\n"), Escapes("Text", @"\\x[0-9a-f]{2}", Radix = 16)]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class EscapesAttribute(string name, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern, string? replacement = null) : Attribute
{
    /// <summary>The step's name.</summary>
    public string Name { get; } = name;

    /// <summary>The regular expression for the escape.</summary>
    public string Pattern { get; } = pattern;

    /// <summary>The text that a match stands for.</summary>
    public string? Replacement { get; } = replacement;

    /// <summary>The step whose escapes this one also has, after its own.</summary>
    public string? Base { get; set; }

    /// <summary>From 2 to 36: a match stands for the code point that its digits of this radix spell.</summary>
    public int Radix { get; set; }

    /// <summary>
    /// With <see cref="Radix"/>:
    /// <c>utf8</c> if the codes are bytes, <c>utf16</c> if they may be surrogates that pair, or <c>any</c> if they may be any surrogates.
    /// </summary>
    public string? Units { get; set; }

    /// <summary>With <see cref="Radix"/>: text at the start of a match that is not read as digits.</summary>
    public string? TrimStart { get; set; }

    /// <summary>Whether a match stays as it is written.</summary>
    public bool Keep { get; set; }

    /// <summary>The message with which a value that has a match is refused.</summary>
    public string? Error { get; set; }

    /// <summary>Whether it matches only at the start of the value.</summary>
    public bool Leading { get; set; }

    /// <summary>Whether it matches only at the end of the value.</summary>
    public bool Trailing { get; set; }

    /// <summary>A set: it does not match before one of these characters.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? NotBefore { get; set; }
}
