namespace Lexsmith;

/// <summary>Makes a partial class a lexer. Its other attributes are the rules, in source order.</summary>
/// <example><c>[Lexer, Word("[a-z]")] partial class Words;</c></example>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class LexerAttribute : Attribute
{
    /// <summary>Takes the rules from the class's attributes.</summary>
    public LexerAttribute()
    {
    }

    /// <summary>Takes the rules from a <c>.tokens</c> file; the class's attributes add to them.</summary>
    /// <param name="path">The file, relative to the source file or to the project.</param>
    public LexerAttribute(string path) => Path = path;

    /// <summary>The <c>.tokens</c> file that the class is bound to, if any.</summary>
    public string? Path { get; }

    /// <summary>An enum of your own, which tokens have as their kind in place of a generated one. Its members are bound by name.</summary>
    public Type? Kinds { get; set; }

    /// <summary>Pairs of a kind and the member of <see cref="Kinds"/> that stands for it, as in <c>["EndOfInput", "EndOfFile"]</c>.</summary>
    public string[]? Bind { get; set; }

    /// <summary>Whether the visitors are left out of the generated code, so that a large lexer builds faster.</summary>
    public bool NoVisitors { get; set; }
}
