using System.Reflection;
using System.Text.Json;

namespace Lexsmith.Package.Tests;

/// <summary>The packages, packed once from the Release build, and a folder outside the repository for the projects that use them.</summary>
public sealed class Feed : IDisposable
{
    private static readonly string[] Libraries = ["Lexsmith", "Lexsmith.Antlr", "Lexsmith.Classic", "Lexsmith.Dynamic", "Lexsmith.Embedded"];

    private readonly Lazy<string> _tool;
    private int _folders;

    public Feed()
    {
        // Only the packages get the new version, so nothing is compiled again.
        var solution = new { path = Repository.PathOf("Generated.sln"), projects = Libraries.Append("Lexsmith.Tool").Select(name => $"src/{name}/{name}.csproj") };
        Dotnet(
            NewFolder(("Packages.slnf", JsonSerializer.Serialize(new { solution }))),
            "pack", "Packages.slnf", "-c", "Release", "--no-restore", $"-p:PackageVersion={Version}", $"-p:PackageOutputPath={Packages}", $"-p:NuspecOutputPath={Path.Combine(Root, "nuspecs")}/");

        _tool = new(() =>
        {
            var folder = NewFolder();
            Dotnet(folder, "tool", "install", "Lexsmith.Tool", "--version", Version, "--tool-path", folder, "--source", Packages);
            return Path.Combine(folder, "lexsmith");
        });
    }

    /// <summary>New for each run, since NuGet never looks at a version again once it has it.</summary>
    public string Version { get; } = $"2.0.0-t{Guid.NewGuid():N}";

    public string Packages => Path.Combine(Root, "feed");

    /// <summary>The installed <c>lexsmith</c> command.</summary>
    public string Tool => _tool.Value;

    private string Root { get; } = Directory.CreateTempSubdirectory("lexsmith-").FullName;

    public static string Dotnet(string folder, params string[] arguments) => DotnetCommand(folder, arguments).Succeed();

    // A build node that stayed behind would keep the output pipe open. Profiling only slows the SDK's short runs.
    internal static Command DotnetCommand(string folder, params string[] arguments) =>
        new("dotnet", arguments) { Folder = folder, Variables = { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_TieredPGO"] = "0", ["DOTNET_CLI_UI_LANGUAGE"] = "en" } };

    public static void Copy(string from, string to)
    {
        foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(from, file)))
        {
            if (!file.Split(Path.DirectorySeparatorChar).Intersect(["bin", "obj", "node_modules"]).Any())
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, file)));
                File.Copy(Path.Combine(from, file), Path.Combine(to, file));
            }
        }
    }

    public string NewFolder(params (string Path, string Text)[] files)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Root, $"case {Interlocked.Increment(ref _folders)}")).FullName;
        foreach (var (path, text) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, path)));
            File.WriteAllText(Path.Combine(folder, path), text);
        }

        return folder;
    }

    public string CopySources()
    {
        var folder = NewFolder();
        Array.ForEach(["src", "generator", "specs", "docs"], name => Copy(Repository.PathOf(name), Path.Combine(folder, name)));
        Array.ForEach(Directory.GetFiles(Repository.Root, "Directory.*"), file => File.Copy(file, Path.Combine(folder, Path.GetFileName(file))));
        return folder;
    }

    public void Dispose()
    {
        var cache = typeof(Feed).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "Packages").Value;
        string[] folders = [Root, .. Libraries.Select(id => Path.Combine(cache, id.ToLowerInvariant(), Version))];
        Array.ForEach(Array.FindAll(folders, Directory.Exists), folder => Directory.Delete(folder, recursive: true));
    }
}

/// <summary>The tests that share the feed.</summary>
[CollectionDefinition(nameof(Feed))]
public sealed class FeedUsers : ICollectionFixture<Feed>;
