using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>Converts between an editor's URIs and paths. Editors differ in what they escape, so files are only ever compared by path.</summary>
internal static class FileUri
{
    private const string Scheme = "file:";
    private const string ThisMachine = "//localhost/";

    /// <summary>A URI that names no file, such as that of an unsaved buffer, is its own path.</summary>
    public static string ToPath(string uri)
    {
        if (!uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return uri;
        }

        // System.Uri does not see a drive in "c%3A", which is how VS Code writes one.
        var path = Uri.UnescapeDataString(uri[Scheme.Length..]);
        path = path.StartsWith("///", StringComparison.Ordinal) ? path[2..]
            : path.StartsWith(ThisMachine, StringComparison.OrdinalIgnoreCase) ? path[(ThisMachine.Length - 1)..]
            : path;
        return SpecPath.Normalize(OperatingSystem.IsWindows() && path is ['/', var drive, ':', .. var rest] ? $"{char.ToUpperInvariant(drive)}:{rest}" : path);
    }

    public static string FromPath(string path)
    {
        var escaped = string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
        return Scheme + (path is ['/', '/', ..] ? "" : path is ['/', ..] ? "//" : "///") + escaped;
    }
}
