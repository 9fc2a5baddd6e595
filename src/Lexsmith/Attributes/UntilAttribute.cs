namespace Lexsmith;

/// <summary>The text up to, and not including, a literal, or to the end of input. It is never empty.</summary>
/// <param name="name">The kind of its tokens.</param>
/// <param name="literal">The text that it stops before.</param>
/// <example><c>[Until("Text", "{{")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class UntilAttribute(string name, string literal) : RuleAttribute(name)
{
    /// <summary>The text that it stops before.</summary>
    public string Literal { get; } = literal;

    /// <summary>Whether case is ignored, by Unicode's simple folding.</summary>
    public bool IgnoreCase { get; set; }
}
