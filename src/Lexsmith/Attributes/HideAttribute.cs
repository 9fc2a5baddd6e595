namespace Lexsmith;

/// <summary>Drops the inherited rules of some kinds from one mode.</summary>
/// <param name="kinds">The names of the kinds.</param>
/// <example><c>[Hide("NewLine", Mode = "Brackets")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class HideAttribute(params string[] kinds) : Attribute
{
    /// <summary>The names of the kinds.</summary>
    public IReadOnlyList<string> Kinds { get; } = kinds;

    /// <summary>The mode that does not inherit them.</summary>
    public string? Mode { get; set; }
}
