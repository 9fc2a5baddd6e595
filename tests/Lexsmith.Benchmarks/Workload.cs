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
    public byte[] Utf8 { get; } = Encoding.UTF8.GetBytes(Text);
}
