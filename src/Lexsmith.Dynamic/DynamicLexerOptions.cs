namespace Lexsmith.Dynamic;

/// <summary>What <see cref="DynamicLexer.Compile(string, DynamicLexerOptions?, CancellationToken)"/> needs besides the spec's text.</summary>
public sealed class DynamicLexerOptions
{
    /// <summary>The spec's name in diagnostics, and the path to which its imports are relative.</summary>
    public string? SourceName { get; set; }

    /// <summary>Gives the text of an imported file, or null if there is none. Without it, only ready-made specs can be imported.</summary>
    /// <remarks>
    /// It gets the import's path joined to the importing file's folder, with forward slashes, once for each file.
    /// The spec's author chooses that path, which may be absolute or start with <c>..</c>. An exception passes through to the caller.
    /// </remarks>
    public Func<string, string?>? ImportResolver { get; set; }

    /// <summary>The methods for the spec's <c>call</c> options, by name.</summary>
    public IDictionary<string, DynamicCallback> Callbacks { get; } = new Dictionary<string, DynamicCallback>();

    /// <summary>The methods for the spec's <c>convert</c> options, by name.</summary>
    public IDictionary<string, Func<string, string>> Converters { get; } = new Dictionary<string, Func<string, string>>();
}
