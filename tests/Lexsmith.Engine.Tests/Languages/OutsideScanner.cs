using System.Text;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>
/// Runs a language's own scanner, from the folder Scanners. Its input is the sources, with NUL and U+001E between them.
/// For each it prints the line "refused"; or a line for each token, as <see cref="TokenLine"/> writes them, and then "end".
/// </summary>
internal static class OutsideScanner
{
    private static readonly Lazy<string> NodeModules = new(InstallPackages);

    public static string Folder { get; } = Repository.PathOf("tests/Lexsmith.Engine.Tests/Languages/Scanners");

    /// <summary>The folder of the packages that Scanners/package.json lists.</summary>
    public static string Packages => NodeModules.Value;

    public static byte[] Join(IEnumerable<string> sources) => Encoding.UTF8.GetBytes(string.Join("\0\u001E", sources));

    public static Command Node(string script) => new("node", Path.Combine(Folder, script)) { Variables = new() { ["NODE_PATH"] = Packages } };

    /// <summary>The tokens of each source; null for one that the scanner refuses.</summary>
    public static List<List<string>> Ask(Command scanner, IReadOnlyList<string> sources)
    {
        var (answers, tokens) = (new List<List<string>>(), new List<string>());
        foreach (var line in (scanner with { Input = Join(sources) }).Succeed().Split('\n')[..^1])
        {
            if (line is "end" or "refused")
            {
                answers.Add(line == "end" ? tokens : null);
                tokens = [];
            }
            else
            {
                tokens.Add(line);
            }
        }

        Assert.Equal(sources.Count, answers.Count);
        return answers;
    }

    private static string InstallPackages()
    {
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts/scanners")).FullName;
        var (wanted, installed) = (File.ReadAllText(Path.Combine(Folder, "package.json")), Path.Combine(folder, "installed.json"));
        if (!File.Exists(installed) || File.ReadAllText(installed) != wanted)
        {
            File.WriteAllText(Path.Combine(folder, "package.json"), wanted);
            string[] arguments = ["install", "--no-audit", "--no-fund", "--ignore-scripts"];
            (OperatingSystem.IsWindows() ? new Command("cmd", ["/c", "npm", .. arguments]) : new Command("npm", arguments)).In(folder).Succeed();
            File.WriteAllText(installed, wanted);
        }

        return Path.Combine(folder, "node_modules");
    }
}
