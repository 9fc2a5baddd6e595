namespace Lexsmith.Compiler.Writers;

/// <summary>The type of an <c>as</c> option.</summary>
/// <param name="Written">As the spec has it.</param>
/// <param name="FullName">As generated code refers to it; null if it is in error.</param>
/// <param name="IsPublic">Whether a public member may have this type.</param>
internal sealed record BoundType(string Written, string? FullName, bool IsPublic)
{
    /// <summary>Whether generated code must hand the run time the type's parser, as on .NET 7.</summary>
    public bool NeedsParser { get; init; }
}
