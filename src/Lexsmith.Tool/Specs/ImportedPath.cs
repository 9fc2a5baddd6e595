using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.Specs;

/// <summary>Finds the file of an import as a build does: the one of that very path, or else the only one that differs in letter case.</summary>
internal static class ImportedPath
{
    /// <summary>The path as its file spells it; unchanged if there is no such file, or no single one.</summary>
    /// <param name="path">A normalized path.</param>
    /// <param name="open">The paths of files that an editor has, which may not be on the disk yet.</param>
    public static string Find(string path, IEnumerable<string> open)
    {
        var onDisk = Path.IsPathRooted(path) ? Spellings(path).Where(File.Exists).Select(SpecPath.Normalize) : [];
        return onDisk.Union(open.Where(each => each.Equals(path, StringComparison.OrdinalIgnoreCase))).ToList() is [var only] ? only : path;
    }

    private static IEnumerable<string> Spellings(string path) =>
        Path.GetDirectoryName(path) is { } parent ? Spellings(parent).SelectMany(folder => EntriesNamed(Path.GetFileName(path), folder)) : [path];

    private static IEnumerable<string> EntriesNamed(string name, string folder)
    {
        var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { AttributesToSkip = 0 }) : [];

        // A folder may let one pass, and yet not be listed.
        return entries.Where(entry => Path.GetFileName(entry.AsSpan()).Equals(name, StringComparison.OrdinalIgnoreCase))
            .DefaultIfEmpty(Path.Join(folder, name));
    }
}
