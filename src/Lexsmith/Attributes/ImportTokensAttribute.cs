namespace Lexsmith;

/// <summary>Takes the statements of another spec. A later rule with the same opener or literal replaces an imported one.</summary>
/// <param name="spec">A ready-made spec's name, or the path of a <c>.tokens</c> file, relative to the source file or to the project.</param>
/// <example><c>[ImportTokens("json")]</c></example>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class ImportTokensAttribute(string spec) : Attribute
{
    /// <summary>The name or path of the spec.</summary>
    public string Spec { get; } = spec;

    /// <summary>The mode that the spec's <c>Main</c> rules join; <c>Main</c> if not set.</summary>
    public string? Mode { get; set; }

    /// <summary>The warnings that it accepts, with commas or spaces between.</summary>
    public string? Allow { get; set; }
}
