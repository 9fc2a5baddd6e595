namespace Lexsmith.Testing;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    /// <summary>The folder of real inputs. It is not part of the repository and may be missing.</summary>
    public static string Corpus { get; } =
        Environment.GetEnvironmentVariable("LEXSMITH_CORPUS") ?? Path.GetFullPath(Path.Combine(Root, "..", "shared", "corpus"));

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    public static string CorpusPathOf(string relativePath) => Path.Combine(Corpus, relativePath);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Generated.sln")))
        {
            folder = folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
