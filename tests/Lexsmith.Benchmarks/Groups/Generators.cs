using System.Text.Json;
using System.Text.RegularExpressions;
using Lexsmith.Benchmarks.Peers;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Benchmarks.Groups;

/// <summary>Whole files, beside other generators with the same rules, and beside a few lexers with rules of their own.</summary>
internal static class Generators
{
    public static IEnumerable<Cell> Cells(Inputs inputs, Regex rows) => inputs.Workloads.Where(each => rows.IsMatch(each.Name)).SelectMany(Row);

    private static List<Cell> Row(Workload workload)
    {
        var (name, rules, bytes, cells) = (workload.Name, workload.Rules, workload.Utf8, new List<Cell>());
        Work OnText(Func<string, long> scan) => new(() => scan(workload.Text));
        Work[] Add(string column, string label, params Work[] jobs)
        {
            cells.Add(new(name, column, jobs, times => $"{label}{bytes.Length / times.Min() / 1e6:N0}"));
            return jobs;
        }

        Work[] AddPeer(string column, Work ours, params Work[] jobs) =>
            Add(column, "", [.. jobs.Select(job => job.AgreeingWith(ours.Run(), $"{column} on {name}"))]);

        var utf8 = Add("UTF-8", "", new Work(() => rules.ScanUtf8(bytes)))[0];
        var utf16 = rules.ScanUtf16 is null ? null : Add("UTF-16", "", OnText(rules.ScanUtf16))[0];
        var (re2c, managed) = (new List<Work>(), new List<Work>());
        if (rules.HasPeers)
        {
            var peers = PeerGrammar.Of(rules);
            Work Re2c(string option, bool isTrained) => new(NativePeers.Re2c(peers, option, bytes, isTrained));
            re2c.AddRange(NativePeers.Has("re2c") ? AddPeer("re2c", utf8, Re2c("-b", false), Re2c("-g", false), Re2c("-b", true), Re2c("-g", true)) : []);
            if (NativePeers.Has("flex"))
            {
                AddPeer("flex", utf8, new Work(NativePeers.Flex(peers, bytes)));
            }

            managed.AddRange(AddPeer("Regex", utf16, OnText(RegexPeer.For(peers))));
            managed.AddRange(AddPeer("GPLEX", utf16, OnText(ManagedPeers.Gplex(peers))));
            managed.AddRange(Command.Exists("java") && Command.Exists("npm") ? AddPeer("ANTLR", utf16, OnText(ManagedPeers.Antlr(peers))) : []);
            managed.AddRange(AddPeer("Superpower", utf16, OnText(SuperpowerPeer.For(peers))));
        }

        if (rules == RuleSet.Prose)
        {
            managed.AddRange(Add("Others", "J2N ", OnText(ReadWithJ2N)));
            Add("Others", "Lexsmith.Classic ", OnText(ReadWithClassic).AgreeingWith(ReadWithJ2N(workload.Text), "Lexsmith.Classic"));
        }
        else if (rules == RuleSet.Json)
        {
            Add("Others", "Utf8JsonReader ", new Work(() => ReadJson(bytes)));
        }
        else if (rules == RuleSet.CSharp)
        {
            managed.AddRange(Add("Others", "Roslyn ", OnText(ReadWithRoslyn)));
        }

        cells.AddRange(re2c.Count > 0 ? [Cell.Ratio(name, "UTF-8 to re2c", utf8, [.. re2c])] : []);
        cells.AddRange(managed.Count > 0 ? [Cell.Ratio(name, "UTF-16 to .NET", utf16, [.. managed])] : []);
        return cells;
    }

    private static long ReadWithRoslyn(string text) =>
        SyntaxFactory.ParseTokens(text).Sum(token => Checksum.Of(token.RawKind, token.SpanStart, token.Span.Length));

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
