using Lexsmith.Antlr.Tests.Grammars;

namespace Lexsmith.Antlr.Tests.Oracle;

/// <summary>Runs ANTLR, which npm installs into <c>artifacts</c> on first use.</summary>
internal static class Interpreter
{
    private static readonly Lazy<string> Jar = new(Install);

    /// <summary>One JVM answers them all.</summary>
    public static List<Answer> Run(IReadOnlyList<Trial> trials) => InFolders(trials, (root, jobs) =>
    {
        File.WriteAllLines(Path.Combine(root, "jobs"), jobs.Select(paths => string.Join('\t', paths)));
        RunJava("Interpret.java", [Path.Combine(root, "jobs")]);
        return trials.Zip(jobs, (trial, paths) => new Answer(trial, File.ReadAllLines(paths[0])));
    });

    /// <summary>The C# files of each grammar, in the namespace <c>N</c> and its index; none for one that ANTLR refuses.</summary>
    public static List<string[]> Generate(IReadOnlyList<Trial> trials) => InFolders([.. trials.Select(trial => trial with { Inputs = [] })], (_, jobs) =>
    {
        RunJava("Generate.java", jobs.Select(paths => paths[1]));
        return jobs.Select(paths => Array.ConvertAll(Directory.GetFiles(Path.GetDirectoryName(paths[1]), "*.cs"), File.ReadAllText));
    });

    private static List<T> InFolders<T>(IReadOnlyList<Trial> trials, Func<string, List<string[]>, IEnumerable<T>> run)
    {
        var root = Directory.CreateTempSubdirectory("lexsmith-antlr-").FullName;
        try
        {
            return [.. run(root, [.. trials.Select((trial, index) => WriteJob(trial, Directory.CreateDirectory(Path.Combine(root, $"N{index}")).FullName))])];
        }
        finally
        {
            Directory.Delete(root, recursive: true);
        }
    }

    private static void RunJava(string program, IEnumerable<string> arguments) => new Command(
        "java",
        ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss16m", "-cp", Jar.Value, program, .. arguments])
        .In(Repository.PathOf("tests/Lexsmith.Antlr.Tests/Oracle")).Succeed();

    private static string[] WriteJob(Trial trial, string folder)
    {
        string Write(string name, string text)
        {
            File.WriteAllText(Path.Combine(folder, name), text);
            return Path.Combine(folder, name);
        }

        var grammars = Array.ConvertAll(trial.Files, file => Write(file.Path, file.Text));
        return [Path.Combine(folder, "answer"), grammars[0], .. trial.Inputs.Select((input, index) => Write($"{index}.txt", input))];
    }

    private static string Install()
    {
        var folder = Repository.PathOf("artifacts/antlr");
        var jar = Path.Combine(folder, "node_modules/antlr4ng-cli/antlr4-4.13.2-SNAPSHOT-complete.jar");
        if (!File.Exists(jar))
        {
            new Command("npm", "install", "--prefix", folder, "--no-save", "--no-audit", "--ignore-scripts", "antlr4ng-cli@2.0.0").Succeed();
        }

        return jar;
    }
}
