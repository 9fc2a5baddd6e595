namespace Lexsmith.Generator.Writers;

/// <summary>The defining declaration that a user's partial callback needs. C# wants both parts to agree on all of this.</summary>
/// <param name="Name">The method's name.</param>
/// <param name="Modifiers">Its modifiers.</param>
/// <param name="Parameter">Its parameter's name.</param>
/// <param name="IsScoped">Whether the parameter is marked <c>scoped</c>.</param>
internal sealed record CallbackMethod(string Name, string Modifiers = "private static partial", string Parameter = "match", bool IsScoped = false);
