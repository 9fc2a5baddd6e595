using Lexsmith.Antlr.Tests.Grammars;

namespace Lexsmith.Antlr.Tests.Oracle;

/// <summary>Runs ANTLR, which npm installs into <c>artifacts</c> on first use.</summary>
internal static class Interpreter
{
    private static readonly Lazy<string> Jar = new(Install);

    /// <summary>One JVM answers them all.</summary>
    public static List<Answer> Run(IReadOnlyList<Trial> trials)
    {
        var root = Directory.CreateTempSubdirectory("lexsmith-antlr-").FullName;
        try
        {
            var jobs = trials.Select((trial, index) => WriteJob(trial, Directory.CreateDirectory(Path.Combine(root, $"{index}")).FullName)).ToList();
            File.WriteAllLines(Path.Combine(root, "jobs"), jobs.Select(paths => string.Join('\t', paths)));
            var program = Repository.PathOf("tests/Lexsmith.Antlr.Tests/Oracle/Interpret.java");
            new Command("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss16m", "-cp", Jar.Value, program, Path.Combine(root, "jobs")).Succeed();
            return [.. trials.Zip(jobs, (trial, paths) => new Answer(trial, File.ReadAllLines(paths[0])))];
        }
        finally
        {
            Directory.Delete(root, recursive: true);
        }
    }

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
