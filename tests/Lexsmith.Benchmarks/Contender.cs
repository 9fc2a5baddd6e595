using System.Text.Json;
using Lexsmith.Benchmarks.Peers;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Benchmarks;

/// <summary>One lexer on one workload.</summary>
/// <param name="Workload">What it scans.</param>
/// <param name="Name">Its name in the report.</param>
/// <param name="Run">Scans the input once, and gives the checksum.</param>
/// <param name="Expected">The checksum of Lexsmith in the same encoding; null for a lexer with rules of its own.</param>
internal sealed record Contender(Workload Workload, string Name, Func<long> Run, long? Expected)
{
    public const string Utf8 = "Lexsmith UTF-8";
    public const string Utf16 = "Lexsmith UTF-16";
    public const string BaselineUtf8 = "Baseline UTF-8";
    public const string BaselineUtf16 = "Baseline UTF-16";

    public static IEnumerable<Contender> For(Workload workload, Baseline baseline, Func<string, bool> isWanted)
    {
        var (rules, bytes) = (workload.Rules, workload.Utf8);
        Func<long> OnText(Func<string, long> scan) => () => scan(workload.Text);

        var (utf8Sum, utf16Sum) = (rules.ScanUtf8(bytes), rules.ScanUtf16 is null ? 0 : OnText(rules.ScanUtf16)());
        var (oldUtf8, oldUtf16) = (baseline?.Twin(rules.ScanUtf8), baseline?.Twin(rules.ScanUtf16));
        var (peers, hasRe2c) = (rules.HasPeers ? PeerGrammar.Of(rules) : null, rules.HasPeers && NativePeers.Has("re2c"));
        (string Name, bool Applies, Func<Func<long>> Prepare, long? Expected)[] all =
        [
            (Utf8, true, () => () => rules.ScanUtf8(bytes), utf8Sum),
            (Utf16, rules.ScanUtf16 is not null, () => OnText(rules.ScanUtf16), utf16Sum),
            (BaselineUtf8, oldUtf8 is not null, () => () => oldUtf8(bytes), null),
            (BaselineUtf16, oldUtf16 is not null, () => OnText(oldUtf16), null),
            ("re2c -b", hasRe2c, () => NativePeers.Re2c(peers, "-b", bytes, isTrained: false), utf8Sum),
            ("re2c -g", hasRe2c, () => NativePeers.Re2c(peers, "-g", bytes, isTrained: false), utf8Sum),
            ("re2c -b, trained", hasRe2c, () => NativePeers.Re2c(peers, "-b", bytes, isTrained: true), utf8Sum),
            ("re2c -g, trained", hasRe2c, () => NativePeers.Re2c(peers, "-g", bytes, isTrained: true), utf8Sum),
            ("flex -Cf", rules.HasPeers && NativePeers.Has("flex"), () => NativePeers.Flex(peers, bytes), utf8Sum),
            ("GeneratedRegex", rules.HasPeers, () => OnText(RegexPeer.For(peers)), utf16Sum),
            ("Superpower", rules.HasPeers, () => OnText(SuperpowerPeer.For(peers)), utf16Sum),
            ("GPLEX", rules.HasPeers, () => OnText(ManagedPeers.Gplex(peers)), utf16Sum),
            ("ANTLR", rules.HasPeers && Command.Exists("java") && Command.Exists("npm"), () => OnText(ManagedPeers.Antlr(peers)), utf16Sum),
            ("J2N", rules == RuleSet.Prose, () => OnText(ReadWithJ2N), null),
            ("Lexsmith.Classic", rules == RuleSet.Prose, () => OnText(ReadWithClassic), rules == RuleSet.Prose ? ReadWithJ2N(workload.Text) : null),
            ("Utf8JsonReader", rules == RuleSet.Json, () => () => ReadJson(bytes), null),
            ("Roslyn", rules == RuleSet.CSharp, () => OnText(text => SyntaxFactory.ParseTokens(text).Sum(token => Checksum.Of(token.RawKind, token.SpanStart, token.Span.Length))), null),
        ];
        return all.Where(each => each.Applies && isWanted(each.Name)).Select(each => new Contender(workload, each.Name, each.Prepare(), each.Expected));
    }

    public override string ToString() => $"{Workload.Name}: {Name}";

    private static long ReadJson(byte[] text)
    {
        var sum = 0L;
        for (var reader = new Utf8JsonReader(text); reader.Read();)
        {
            sum += Checksum.Of((int)reader.TokenType, reader.TokenStartIndex, reader.ValueSpan.Length);
        }

        return sum;
    }

    private static long ReadWithJ2N(string text)
    {
        var (tokenizer, sum) = (new J2N.IO.StreamTokenizer(new StringReader(text)), 0L);
        while (tokenizer.NextToken() is not -1 and var type)
        {
            sum += type + (tokenizer.StringValue?.Length ?? 0);
        }

        return sum;
    }

    private static long ReadWithClassic(string text)
    {
        var (tokenizer, sum) = (new Classic.StreamTokenizer(new StringReader(text)), 0L);
        while (tokenizer.NextToken() is not -1 and var type)
        {
            sum += type + (tokenizer.StringValue?.Length ?? 0);
        }

        return sum;
    }
}
