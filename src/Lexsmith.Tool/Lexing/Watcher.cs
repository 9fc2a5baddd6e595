using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Lexing;

/// <summary>Repeats a job whenever one of its files changes. It polls, which sees every way that editors save and works on every file system.</summary>
internal static class Watcher
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    /// <summary>Runs until the process is ended.</summary>
    public static ExitCode Run(IReadOnlyList<string> inputs, Func<SpecFiles, ExitCode> job)
    {
        while (true)
        {
            Output.Standard.Write(Output.Standard.IsAnsi ? "\e[2J\e[H" : "");
            Output.Standard.Flush();
            var (files, started) = (new SpecFiles(), DateTime.UtcNow);
            UsageException.Report(() => job(files));

            // A file that was saved while the job ran counts as changed.
            string[] paths = [.. files.Paths, .. inputs.Where(input => input.Length > 0)];
            var seen = Array.ConvertAll(paths, path => StampOf(path) is var stamp && stamp.Time >= started && stamp.Time <= DateTime.UtcNow ? default : stamp);
            Output.Tell("watching for changes; Ctrl+C ends", Style.Grey);
            while (paths.Select(StampOf).SequenceEqual(seen))
            {
                Thread.Sleep(Interval);
            }

            // Lets the editor finish writing.
            Thread.Sleep(Interval / 2);
        }
    }

    private static (DateTime Time, long Length) StampOf(string path) => new FileInfo(Files.Resolve(path)) is { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : (default, -1);
}
