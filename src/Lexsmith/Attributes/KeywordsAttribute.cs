namespace Lexsmith;

/// <summary>Words with a kind each: <c>if</c> is <c>IfKeyword</c>.</summary>
/// <param name="keywords">The words.</param>
/// <example><c>[Keywords("let", "if")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class KeywordsAttribute(params string[] keywords) : RuleAttribute
{
    /// <summary>The words.</summary>
    public IReadOnlyList<string> Keywords { get; } = keywords;

    /// <summary>Whether case is ignored, by Unicode's simple folding.</summary>
    public bool IgnoreCase { get; set; }
}
