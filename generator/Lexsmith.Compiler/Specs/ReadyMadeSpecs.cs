using System.Collections.Concurrent;

namespace Lexsmith.Compiler.Specs;

/// <summary>The specs that ship inside the compiler, for <c>import json</c>.</summary>
internal static class ReadyMadeSpecs
{
    private const string ResourcePrefix = "specs/";

    private static readonly ConcurrentDictionary<string, SpecDocument> Documents = new();

    public static IReadOnlyList<string> Names { get; } =
    [
        .. typeof(ReadyMadeSpecs).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .Select(resource => resource.Substring(ResourcePrefix.Length))
            .OrderBy(name => name, StringComparer.Ordinal),
    ];

    /// <summary>The spec's text, or null if there is none of that name.</summary>
    public static string? TextOf(string name)
    {
        if (!Names.Contains(name))
        {
            return null;
        }

        using var reader = new StreamReader(typeof(ReadyMadeSpecs).Assembly.GetManifestResourceStream(ResourcePrefix + name));
        return reader.ReadToEnd();
    }

    /// <summary>The spec, whose path is its name in angle brackets, or null if there is none of that name.</summary>
    public static SpecDocument? Find(string name) => Names.Contains(name)
        ? Documents.GetOrAdd(name, static key => SpecReader.Read($"<{key}>", TextOf(key)!).Document with { Kind = DocumentKind.ReadyMade })
        : null;
}
