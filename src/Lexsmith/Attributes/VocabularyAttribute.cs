namespace Lexsmith;

/// <summary>Numbers kinds from 1 on, for an ANTLR parser.</summary>
/// <param name="kinds">The names of the kinds, in the order of their numbers.</param>
/// <example><c>[Vocabulary("Word", "Number")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class VocabularyAttribute(params string[] kinds) : Attribute
{
    /// <summary>The names of the kinds.</summary>
    public IReadOnlyList<string> Kinds { get; } = kinds;
}
