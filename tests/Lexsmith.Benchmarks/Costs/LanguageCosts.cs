using System.Text;
using System.Text.RegularExpressions;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>The ready-made specs that lean on context, and the parts of tokens.</summary>
internal static partial class LanguageCosts
{
    private const int SourceLength = 2_000_000;

    [Costs("languages")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        var npm = Command.Exists("npm") ? Path.Combine(new Command("npm", "root", "--global").Succeed().Trim(), "npm") : "";
        var go = Command.Exists("go") ? Path.Combine(new Command("go", "env", "GOROOT").Succeed().Trim(), "src", "net") : "";
        (string Name, byte[] Text, Func<byte[], long> Scan)[] workloads =
        [
            ("`javascript` on the sources of npm", Join(SourceFiles.In(npm, "*.js")), ScanJavaScript),
            ("`javascript` on minified libraries", Join(SourceFiles.In(Repository.PathOf("artifacts/scanners"), "*.min.js").Where(path => !path.Contains("languages"))), ScanJavaScript),
            ("`go` on the package `net`", Join(SourceFiles.In(go, "*.go")), ScanGo),
        ];
        foreach (var (name, text, scan) in workloads.Where(each => each.Text.Length > 0 && inputs.Code.Utf8.Length > 0))
        {
            var times = Timing.InTurns(() => scan(text), () => Scans.Code(inputs.Code.Utf8));
            yield return new(name, $"{times[1].Over(times[0]) * text.Length / inputs.Code.Utf8.Length:N2} times the bytes a second of `Scan` on {Inputs.CodeName}");
        }
    }

    [Costs("parts")]
    public static IEnumerable<Cost> MeasureParts(Inputs inputs)
    {
        var random = new Random(1);
        var log = string.Concat(Enumerable.Range(0, 5000).Select(_ =>
            $"10.0.{random.Next(256)}.{random.Next(256)} - - [10/Oct/2025:13:55:36 +0000] \"GET /items/{random.Next()} HTTP/1.1\" {random.Next(200, 600)} {random.Next(100_000)}\n"));
        yield return Cost.Beside("`Scan` and the five parts of each made-up log line", () => SumParts(log), "`[GeneratedRegex]` with those groups", () => SumGroups(log));
    }

    private static long SumParts(string log)
    {
        var sum = 0L;
        foreach (var token in LogLexer.Scan(log))
        {
            var parts = token.Parts;
            sum += parts.Address.Length + parts.Time.Length + parts.Path.Length + parts.Status.Length + parts.Size.Length;
        }

        return sum;
    }

    private static long SumGroups(string log) => LogLine().Matches(log).Sum(match => (long)match.Groups[1].Length + match.Groups[2].Length + match.Groups[3].Length + match.Groups[4].Length + match.Groups[5].Length);

    [GeneratedRegex("""(?<address>[0-9.]+) \S+ \S+ \[(?<time>[^\]]+)\] "[A-Z]+ (?<path>\S+) [^"]+" (?<status>[0-9]{3}) (?<size>[0-9]+)""")]
    private static partial Regex LogLine();

    // A line that starts with #! is a comment only at the start of a file.
    private static byte[] Join(IEnumerable<string> paths)
    {
        var text = new StringBuilder();
        foreach (var source in paths.TakeWhile(_ => text.Length < SourceLength).Select(File.ReadAllText).Where(source => !source.StartsWith("#!", StringComparison.Ordinal)))
        {
            text.Append(source).Append("\n;\n");
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }

    private static long ScanJavaScript(byte[] text)
    {
        var sum = 0L;
        foreach (var token in JavaScriptLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }

    private static long ScanGo(byte[] text)
    {
        var sum = 0L;
        foreach (var token in GoLexer.Scan(text))
        {
            sum += Checksum.Of((int)token.Kind, token.Start, token.Length);
        }

        return sum;
    }
}
