using System.Text;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>A stored token as tests compare it.</summary>
internal readonly record struct Placed(ushort Code, long Start, string Text, long Line, long Column, string Message)
{
    /// <summary>The scanner's tokens, with lines and columns counted a character at a time.</summary>
    public static List<Placed> Expected(TestLexer lexer, string text, ScanOptions options)
    {
        var (placed, line, column, counted) = (new List<Placed>(), 1, 1, text.StartsWith('\uFEFF') ? 1 : 0);
        foreach (var (token, message) in ScanAlone(lexer, text, options))
        {
            for (; counted < token.Start; counted++)
            {
                var endsLine = text[counted] == '\n' || (text[counted] == '\r' && !text.AsSpan(counted).StartsWith("\r\n"));
                (line, column) = endsLine ? (line + 1, 1) : (line, column + 1);
            }

            placed.Add(new(token.Code, token.Start, text[token.Start..token.End], line, column, message));
        }

        return placed;
    }

    /// <summary>The same for UTF-8, where starts count bytes but columns still count the UTF-16 units of the decoded text.</summary>
    public static List<Placed> Expected(TestLexer lexer, byte[] utf8, ScanOptions options) =>
        [.. Expected(lexer, Encoding.UTF8.GetString(utf8), options).Zip(
            lexer.ScanAlone<byte>(utf8, options == ScanOptions.KeepTrivia), (placed, token) => placed with { Start = token.Start })];

    public static void AssertSame(IReadOnlyList<Placed> expected, IEnumerable<UntypedToken> tokens, string context)
    {
        var actual = tokens.Select(token => token.Inner).Select(token => new Placed(token.Outcome.Code, token.Start, token.Text, token.Location.Line, token.Location.Column, token.ErrorMessage)).ToList();
        var same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        if (same < expected.Count || same < actual.Count)
        {
            Assert.Fail($"token {same} should be {expected.ElementAtOrDefault(same)} but is {actual.ElementAtOrDefault(same)}: {context}");
        }
    }

    private static List<(Scanned Token, string Message)> ScanAlone(TestLexer lexer, string text, ScanOptions options)
    {
        var (scanner, outcomes) = (lexer.Start(LaneUse.Never, KernelSets.Scalar, options == ScanOptions.KeepTrivia), lexer.Definition.Tables.Outcomes);
        var (tokens, messages) = (new List<Scanned>(), new Dictionary<long, string>());
        TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, tokens);
        for (var message = scanner.Tokens.Messages; message is not null; message = message.Previous)
        {
            messages.Add(message.End, message.Text);
        }

        return tokens.ConvertAll(token => (token, (token.Code == outcomes.Failed ? messages.GetValueOrDefault(token.End) : null)
            ?? outcomes[token.Code].MessageFor(token.End > token.Start ? text[token.Start] : -1)));
    }
}
