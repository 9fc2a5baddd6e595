namespace Lexsmith;

/// <summary>Gives a mode its options. A rule joins the mode through its <see cref="RuleAttribute.Mode"/> property.</summary>
/// <param name="name">The mode's name.</param>
/// <example><c>[Mode("Hole", Base = "Main", Unclosed = "missing }")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ModeAttribute(string name) : Attribute
{
    /// <summary>The mode's name.</summary>
    public string Name { get; } = name;

    /// <summary>A mode whose rules this one has after its own.</summary>
    public string? Base { get; set; }

    /// <summary>The message of the <c>Error</c> for input that ends with this mode current or on the stack.</summary>
    public string? Unclosed { get; set; }
}
