using System.Text;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Dynamic.Compiling;

namespace Lexsmith.Tool.Specs;

/// <summary>Reads a spec and its imports from the disk.</summary>
internal sealed class SpecFiles
{
    private const int MaxLength = 16 << 20;

    /// <summary>The full path of every file that was asked for, found or not.</summary>
    public HashSet<string> Paths { get; } = [];

    /// <summary>A file of that name comes before a ready-made spec.</summary>
    public static bool IsReadyMade(string spec) => !File.Exists(spec) && ReadyMadeSpecs.Names.Contains(spec);

    public SpecFile ReadRoot(string spec)
    {
        if (IsReadyMade(spec))
        {
            return new(spec, spec, ReadyMadeSpecs.TextOf(spec)!);
        }

        if (spec.Length > 0 && !Path.Exists(spec) && spec.IndexOfAny(['.', '/', '\\']) < 0)
        {
            var hint = File.Exists(spec + ".tokens") ? $"Did you mean '{spec}.tokens'?" : NearName.Hint(spec, ReadyMadeSpecs.Names, "'lexsmith list' names those.");
            throw new UsageException($"{spec}: no such file or ready-made spec. {hint}");
        }

        return Read(spec);
    }

    /// <inheritdoc cref="SpecOpener"/>
    public (SpecFile? File, string? Failure) Open(string path)
    {
        try
        {
            return (Read(path.Contains('\0') ? throw new UsageException("a path cannot hold NUL") : Files.Shorten(ImportedPath.Find(path, open: []))), null);
        }
        catch (UsageException failure)
        {
            return (null, $"Cannot import {failure.Message}. The path is relative to the importing file.");
        }
    }

    private SpecFile Read(string name)
    {
        var path = Files.Use(name, () => Path.GetFullPath(name));
        Paths.Add(path);
        return new(name, SpecPath.Normalize(path), ReadText(name));
    }

    // Decoded as the C# compiler decodes it, so that the diagnostics are the build's.
    private static string ReadText(string name)
    {
        using var reader = new StreamReader(Files.OpenRead(name));
        var (text, buffer) = (new StringBuilder(), new char[4096]);
        while (text.Length <= MaxLength && Files.Use(name, () => reader.Read(buffer)) is > 0 and var count)
        {
            text.Append(buffer, 0, count);
        }

        var whole = text.ToString();
        return whole.Contains('\0') && !SpecEncoding.LooksLikeUtf16(whole) ? throw new UsageException($"{name}: is a binary file, not a spec")
            : whole.Length > MaxLength ? throw new UsageException($"{name}: is too large for a spec; the spec comes first, and then the input")
            : whole;
    }
}
