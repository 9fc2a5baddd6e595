namespace Lexsmith;

/// <summary>Drops the rules so far of some kinds, in every mode.</summary>
/// <param name="kinds">The names of the kinds.</param>
/// <example><c>[Remove("Comment")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class RemoveAttribute(params string[] kinds) : Attribute
{
    /// <summary>The names of the kinds.</summary>
    public IReadOnlyList<string> Kinds { get; } = kinds;
}
