namespace Lexsmith.Compiler.Specs;

/// <summary>Paths of specs as plain text: either slash separates, on every system, and no character is an error.</summary>
internal static class SpecPath
{
    /// <summary>The normalized path of <paramref name="path"/>, taken as relative to the folder of the file <paramref name="importer"/>.</summary>
    public static string Resolve(string importer, string path) =>
        Normalize(IsRooted(path) ? path : importer.Substring(0, FileNameStart(importer)) + path);

    /// <summary>The path with forward slashes, and without the <c>.</c> and <c>..</c> that can be taken out.</summary>
    public static string Normalize(string path)
    {
        path = path.Replace('\\', '/');
        var root = path.Substring(0, Math.Min(2, path.Length - path.TrimStart('/').Length));
        var segments = new List<string>();
        foreach (var segment in path.Split('/').Where(segment => segment is not ("" or ".")))
        {
            if (segment == ".." && segments.Count > 0 && segments[segments.Count - 1] != "..")
            {
                segments.RemoveAt(segments.Count - 1);
            }
            else
            {
                segments.Add(segment);
            }
        }

        return root + string.Join("/", segments);
    }

    /// <summary>Whether an import's text is a path, as opposed to the name of a ready-made spec.</summary>
    public static bool LooksLikeOne(string text) => text.IndexOfAny(['.', '/', '\\']) >= 0;

    public static string FileName(string path) => path.Substring(FileNameStart(path));

    private static int FileNameStart(string path) => path.LastIndexOfAny(['/', '\\']) + 1;

    private static bool IsRooted(string path) => (path.Length > 0 && path[0] is '/' or '\\') || (path.Length > 2 && path[1] == ':' && path[2] is '/' or '\\');
}
