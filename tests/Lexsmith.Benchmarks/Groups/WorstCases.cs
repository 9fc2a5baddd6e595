using System.Text;
using Lexsmith.Scanning;

namespace Lexsmith.Benchmarks.Groups;

/// <summary>Inputs that are built to make a scanner quadratic, or to make the lanes work in vain.</summary>
internal static class WorstCases
{
    private const int Length = 1_000_000;

    public static IEnumerable<Cell> Cells() => Traps().Concat(AgainstTheLanes());

    private static IEnumerable<Cell> Traps()
    {
        (string Name, string Spec, string Piece)[] traps =
        [
            ("`a` beside `a*b`", "token A = \"a\"\ntoken B = /a*b/", "a"),
            ("an unclosed quote pattern restarted at every quote", "token Text = /\"([^\"\\\\]|\\\\.)*\"/", "\\\""),
            ("a fence's opener that never ends", "token Hash = \"#\"\nfence Raw = \"{}'\" \"'{}\" /#+/", "#"),
        ];
        foreach (var (name, spec, piece) in traps)
        {
            var lexer = Costs.Compile(spec);
            Work Of(int length) => Scan(lexer, Repeat(piece, length), LaneUse.WhenWorthwhile);
            yield return Cell.Ratio(name, "for a tenth of the input", Of(Length), Of(Length / 10));
        }
    }

    private static IEnumerable<Cell> AgainstTheLanes()
    {
        var random = new Random(1);
        string Mix(params string[] pieces) => string.Concat(random.GetItems(pieces, Length / 2));
        (string Name, string Spec, string Text)[] cases =
        [
            ("no guess can meet the truth", "token Seven = /[a-z]{7}/", Repeat("a", Length)),
            ("strings that read as well inside out", "word [a-z]\nquote '\"'", Mix("\"a\"", "b", "\"cd\"")),
            ("every token rewinds", "token A = \"a\"\ntoken B = \"aab\"", Repeat("a", Length)),
            ("a rewind every 60 characters", "word [a-z]\nsymbols . ...", Repeat(new string('a', 58) + "..", Length)),
            ("pops to unforeseen modes", "symbols ( -> push Main\nsymbols [ -> push Other\nsymbols ) -> pop\nmode Other : Main\nword [a]",
                Mix("(", "[", ")", ")", "a")),
            ("one long nested comment", "comment \"(*\" \"*)\" -> nested", "(*" + Repeat("a", Length)),
            ("raw text between tokens of another mode", "symbols > -> goto Raw\nmode Raw\nuntil Text = \"<\"\nsymbols < -> goto Main",
                Repeat(">" + new string('a', 3000) + "<", Length)),
            ("long raw text", "until Text = \"<\"\nsymbols <", Repeat(new string('a', 3000) + "<", Length)),
        ];
        foreach (var (name, spec, text) in cases)
        {
            var lexer = Costs.Compile(spec);
            var alone = Scan(lexer, text, LaneUse.Never);
            yield return Cell.Ratio(name, "without the lanes", Scan(lexer, text, LaneUse.WhenWorthwhile).AgreeingWith(alone.Run(), name), alone);
        }
    }

    private static string Repeat(string piece, int length) => string.Concat(Enumerable.Repeat(piece, length / piece.Length));

    private static Work Scan(LexerDefinition lexer, string text, LaneUse lanes)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return new(() =>
        {
            var (queue, tokens) = (QueuePool.Rent(lexer, ScanOptions.KeepTrivia, callbackState: null), 0L);
            for (queue.Scanner.LaneUse = lanes; !queue.Scanner.IsFinished; (tokens, queue.Count) = (tokens + queue.Count, 0))
            {
                queue.Scanner.Scan<byte>(bytes, isFinal: true, TokenQueue.BatchSize);
            }

            queue.Scanner.LaneUse = LaneUse.WhenWorthwhile;
            QueuePool.Return(queue);
            return tokens;
        });
    }
}
