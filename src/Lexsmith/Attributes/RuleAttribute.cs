using System.Diagnostics.CodeAnalysis;

namespace Lexsmith;

/// <summary>The options that every rule has.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public abstract partial class RuleAttribute : Attribute
{
    private protected RuleAttribute(string? name = null) => Name = name;

    /// <summary>The kind of the rule's tokens, in place of the default one. Rules may share a kind.</summary>
    public string? Name { get; set; }

    /// <summary>The mode that it belongs to; <c>Main</c> if not set.</summary>
    public string? Mode { get; set; }

    /// <summary>Whether the token is left out unless the caller asks for trivia.</summary>
    public bool Trivia { get; set; }

    /// <summary>Whether white space or a comment is an ordinary token and not trivia.</summary>
    public bool Keep { get; set; }

    /// <summary>A set or pattern: the match counts only if that follows it. It is no part of the token.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? Before { get; set; }

    /// <summary>A set or pattern: the match counts only if that does not follow it.</summary>
    [StringSyntax(StringSyntaxAttribute.Regex)]
    public string? NotBefore { get; set; }

    /// <summary>Kinds or categories, with commas or spaces between: the rule applies only if the last token that is not trivia has one of them.</summary>
    public string? After { get; set; }

    /// <summary>Kinds or categories, likewise: the rule applies only if that token has none of them, or at the start of input.</summary>
    public string? NotAfter { get; set; }

    /// <summary>Whether the match counts only at the start of input.</summary>
    public bool InputStart { get; set; }

    /// <summary>Whether the rule also gives an empty token at the end of input. It is for tokens, keywords, symbols and line ends.</summary>
    public bool AtEnd { get; set; }

    /// <summary>Whether the match joins the front of the next token, in place of being a token itself.</summary>
    public bool More { get; set; }

    /// <summary>Whether the match counts only at the start of a line.</summary>
    public bool LineStart { get; set; }

    /// <summary>Whether the match counts only where nothing but spaces and tabs stand before it in its line.</summary>
    public bool LineStartBlanks { get; set; }

    /// <summary>Whether the rule offers its shortest match instead of its longest.</summary>
    public bool Shortest { get; set; }

    /// <summary>A mode to enter after the token, keeping the current one on the stack.</summary>
    public string? Push { get; set; }

    /// <summary>Whether to return, after the token, to the mode on top of the stack.</summary>
    public bool Pop { get; set; }

    /// <summary>A mode that replaces the current one after the token.</summary>
    public string? GoTo { get; set; }

    /// <summary>Several mode changes, done in order: <c>"pop, pop, push Tag"</c>. The three properties above count in the order written too.</summary>
    public string? ModeChanges { get; set; }

    /// <summary>The warnings that this rule accepts, with commas or spaces between: <c>"LEX102"</c>.</summary>
    public string? Allow { get; set; }

    /// <summary>Makes the token an <c>Error</c> with this message.</summary>
    public string? Error { get; set; }

    /// <summary>A category that the kind is added to, or several with commas between.</summary>
    public string? Is { get; set; }

    /// <summary>The type that the token's value is parsed as, with the invariant culture.</summary>
    public Type? As { get; set; }

    /// <summary>Whether escapes stay as written in the token's value.</summary>
    public bool Raw { get; set; }

    /// <summary>Whether the token's value is lowercased.</summary>
    public bool Lowercase { get; set; }

    /// <summary>Whether equal values share one string.</summary>
    public bool Intern { get; set; }

    /// <summary>Whether each run of white space in the token's value reads as one space.</summary>
    public bool Collapse { get; set; }

    /// <summary><c>nfc</c> or <c>nfkc</c>: the normal form of Unicode that the token's value is put in.</summary>
    public string? Normalize { get; set; }

    /// <summary>A text that the token's value leaves out if it starts with it.</summary>
    public string? TrimStart { get; set; }

    /// <summary>A text that the token's value leaves out if it ends with it.</summary>
    public string? TrimEnd { get; set; }

    /// <summary>The name of a static method of the class that gets each match by <c>ref</c>, and may change it.</summary>
    public string? Call { get; set; }
}
