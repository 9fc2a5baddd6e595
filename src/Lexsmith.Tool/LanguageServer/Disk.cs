using System.Collections.Concurrent;
using System.IO.Enumeration;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>The specs on the disk: their texts, and which of them may import another.</summary>
internal sealed class Disk
{
    public const string Extension = ".tokens";

    private const int MaxLength = 16 << 20;

    // An editor may be started in a home folder, and other tools have data files with the same extension.
    private const int MaxFolders = 10_000;
    private const int MaxImporterLength = 1 << 20;

    private readonly ConcurrentDictionary<string, ((DateTime, long) Stamp, SourceFile File)> _read = [];
    private readonly ConcurrentDictionary<string, bool> _found = [];
    private readonly ConcurrentDictionary<(string Folder, bool IsDeep), Lazy<bool>> _searches = [];

    /// <summary>Has a folder searched for specs, the next time that they are asked for.</summary>
    public void AddFolder(string folder, bool isDeep) => _searches.TryAdd((folder, isDeep), new(() => Search(folder, isDeep)));

    public void AddFile(string path) => _found.TryAdd(path, true);

    /// <summary>The specs in the folders that have the word <c>import</c>.</summary>
    public IEnumerable<SourceFile> PossibleImporters()
    {
        foreach (var search in _searches.Values)
        {
            _ = search.Value;
        }

        return _found.Keys.Order(StringComparer.Ordinal).Select(path => Read(path, MaxImporterLength)).OfType<SourceFile>()
            .Where(file => file.Text.Contains(Verbs.Import.Name, StringComparison.Ordinal));
    }

    /// <summary>Null if there is no such file, or it cannot be read.</summary>
    public SourceFile? Read(string path, int maxLength = MaxLength)
    {
        try
        {
            var link = new FileInfo(path);
            var info = link.LinkTarget is null ? link : link.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
            if (!Path.IsPathRooted(path) || info is not { Exists: true } || info.Length > maxLength)
            {
                return null;
            }

            var stamp = (info.LastWriteTimeUtc, info.Length);
            if (!_read.TryGetValue(path, out var known) || known.Stamp != stamp)
            {
                // A pipe or a device has no length, and reading it might never end.
                _read[path] = known = (stamp, new SourceFile(path, FileUri.FromPath(path), info.Length == 0 ? "" : File.ReadAllText(path)));
            }

            return known.File;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private bool Search(string folder, bool isDeep)
    {
        var folders = 0;
        try
        {
            var options = new EnumerationOptions { RecurseSubdirectories = isDeep };
            var specs = new FileSystemEnumerable<string>(folder, static (ref entry) => entry.ToFullPath(), options)
            {
                ShouldIncludePredicate = static (ref entry) => !entry.IsDirectory && entry.FileName.EndsWith(Extension, StringComparison.OrdinalIgnoreCase),
                ShouldRecursePredicate = (ref entry) =>
                    entry.FileName is not ("bin" or "obj" or "node_modules") && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && folders++ < MaxFolders,
            };
            foreach (var path in specs)
            {
                AddFile(SpecPath.Normalize(path));
            }

            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return false;
        }
    }
}
