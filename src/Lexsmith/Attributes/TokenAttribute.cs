using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>A token that is either a <see cref="Pattern"/> or a <see cref="Literal"/>.</summary>
/// <param name="name">The kind of its tokens.</param>
/// <example><c>[Token("Color", Pattern = "#[0-9a-f]{6}")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class TokenAttribute(string name) : RuleAttribute(name)
{
    /// <summary>A regular expression, without slashes around it. <c>{Name}</c> is a fragment.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Pattern { get; set; }

    /// <summary>The token's exact text.</summary>
    public string? Literal { get; set; }

    /// <summary>Whether case is ignored, by Unicode's simple folding.</summary>
    public bool IgnoreCase { get; set; }

    /// <summary>Whether the letters A to Z of the <see cref="Literal"/> match in either case, and no others do.</summary>
    public bool AsciiCase { get; set; }

    /// <summary>Named groups of the <see cref="Pattern"/>, with commas or spaces between, whose texts the mode after the token remembers.</summary>
    public string? Remember { get; set; }

    /// <summary>Whether the rule wins wherever it matches, and ends a token that would run over it.</summary>
    public bool Cuts { get; set; }
}
