using System.Diagnostics;
using System.Text;

namespace Lexsmith.Testing;

/// <summary>A program to run to its end.</summary>
internal sealed record Command(string Program, params string[] Arguments)
{
    public string Folder { get; init; } = Repository.Root;

    public byte[] Input { get; init; } = [];

    /// <summary>Variables to set; null removes one.</summary>
    public Dictionary<string, string> Variables { get; init; } = [];

    public static bool Exists(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, program + ".exe")));

    public Command In(string folder) => this with { Folder = folder };

    public Process Start()
    {
        var start = new ProcessStartInfo(Program, Arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        // The build that started the tests leaves its own settings behind, which would steer another.
        start.Environment.Keys.Where(name => name.Contains("MSBuild", StringComparison.OrdinalIgnoreCase) || name == "Configuration").ToList().ForEach(name => start.Environment.Remove(name));
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public CommandResult Run()
    {
        using var process = Start();
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            process.StandardInput.BaseStream.Write(Input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // The program ended without reading its input.
        }

        process.WaitForExit();
        return new(process.ExitCode, output.Result.ReplaceLineEndings("\n"), errors.Result.ReplaceLineEndings("\n"));
    }

    /// <summary>Runs it, and gives its output or throws.</summary>
    public string Succeed() => Run() is var result && result.ExitCode == 0
        ? result.Output
        : throw new InvalidOperationException($"{Program} {string.Join(' ', Arguments)} ended with {result.ExitCode}:\n{result.Output}{result.Errors}");
}

internal sealed record CommandResult(int ExitCode, string Output, string Errors);
