namespace Lexsmith;

/// <summary>Gives <c>Indent</c> and <c>Dedent</c> tokens where the indentation changes. It needs a <see cref="NewLineAttribute"/>.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class IndentAttribute : Attribute
{
    /// <summary>The mode that it belongs to; <c>Main</c> if not set.</summary>
    public string? Mode { get; set; }
}
