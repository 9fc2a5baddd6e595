using System.Text;

namespace Lexsmith.Benchmarks;

/// <summary>A spec, and Lexsmith's loops for it.</summary>
/// <param name="Name">The name of its file in <c>Specs</c>.</param>
/// <param name="ScanUtf8">The loop over bytes.</param>
/// <param name="ScanUtf16">The loop over a string, if one is measured.</param>
/// <param name="HasPeers">Whether the other generators can say its rules.</param>
internal sealed record RuleSet(string Name, Func<byte[], long> ScanUtf8, Func<string, long> ScanUtf16 = null, bool HasPeers = true)
{
    public static RuleSet Code { get; } = new("code", Scans.Code, Scans.Code);

    public static RuleSet Prose { get; } = new("prose", Scans.Prose, Scans.Prose);

    public static RuleSet Letters { get; } = new("letters", Scans.Letters, Scans.Letters);

    public static RuleSet Json { get; } = new("json", Scans.Json, Scans.Json);

    public static RuleSet CSharp { get; } = new("csharp", Scans.CSharp, Scans.CSharp, HasPeers: false);

    public static RuleSet Python { get; } = new("python", Scans.Python, HasPeers: false);

    public static RuleSet Html { get; } = new("html", Scans.Html, HasPeers: false);

    public string Spec => File.ReadAllText(Repository.PathOf($"tests/Lexsmith.Benchmarks/Specs/{Name}.tokens"));
}

/// <summary>An input, and the rules that it is scanned by.</summary>
internal sealed record Workload(string Name, RuleSet Rules, string Text)
{
    private const int SourceLength = 2_000_000;

    public byte[] Utf8 { get; } = Encoding.UTF8.GetBytes(Text);

    /// <summary>If set, each of these is scanned by a call of its own.</summary>
    public string[] Lines { get; init; }

    /// <summary>The workloads whose input this machine has.</summary>
    public static IEnumerable<Workload> All(string corpus)
    {
        string Read(params string[] paths) => string.Concat(paths.Select(path => Path.Combine(corpus, path)).Where(File.Exists).Select(File.ReadAllText));

        var headers = Join(SourceFiles.SystemHeaders.Where(path => path.Contains("/c++/") && path.Contains("/bits/")));
        var (twitter, csharp) = (Read("json/twitter.json"), Join(SourceFiles.Polyfill));
        string[] lines = [.. (headers + csharp).Split('\n').Select(line => line.Trim()).Where(line => line is [not ('*' or '/'), ..] && line.Length >= 40).Select(line => line[..40]).Distinct().Take(10_000)];
        Workload[] all =
        [
            new("C++ headers", RuleSet.Code, headers),
            new("English prose", RuleSet.Prose, Read("text/en-sherlock.txt")),
            new("twitter.json", RuleSet.Json, twitter),
            new("citm_catalog.json", RuleSet.Json, Read("json/citm_catalog.json")),
            new("canada.json", RuleSet.Json, Read("json/canada.json")),
            new("twitter.json, minified", RuleSet.Json, Minify(twitter)),
            new("Russian prose", RuleSet.Letters, Read("text/ru-fathers-and-sons.txt")),
            new("Chinese prose", RuleSet.Letters, Read("text/zh-three-kingdoms.txt")),
            new("C#", RuleSet.CSharp, csharp),
            new("Python", RuleSet.Python, Join(SourceFiles.PythonLibrary)),
            new("HTML", RuleSet.Html, Read("html/wikipedia-42.html", "html/whatwg-index.html")),
            new("40-character lines", RuleSet.Code, string.Concat(lines)) { Lines = lines },
        ];
        return all.Where(workload => workload.Text.Length > 0);
    }

    private static string Join(IEnumerable<string> paths)
    {
        var text = new StringBuilder();
        foreach (var path in paths.TakeWhile(_ => text.Length < SourceLength))
        {
            text.Append(File.ReadAllText(path)).Append('\n');
        }

        return text.ToString();
    }

    private static string Minify(string json)
    {
        var text = new StringBuilder();
        foreach (var token in JsonLexer.Scan(json))
        {
            text.Append(token.Text);
        }

        return text.ToString();
    }
}
