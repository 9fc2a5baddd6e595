using Lexsmith.Tokens;
using Xunit.Abstractions;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>The go spec against go/scanner.</summary>
public class GoTests(ITestOutputHelper output)
{
    private const string Inserted = "inserted||";

    private static readonly Language Go = new("go", Describe) { Arrange = lines => lines.OrderBy(line => line.StartsWith("comment|", StringComparison.Ordinal)) };

    [NeedsFact("go")]
    public void The_standard_library_and_random_text()
    {
        const string Escapes = @"a é 😀 \a \n \v \0 \101 \303\251 \377 \400 \x \x41 \xc3\xa9 \xff \u00e9 \uD83D \U0001F600 \U00110000 \\ \' \"" \q";
        var files = Go.RealSources("*.go", 500_000, Path.Combine(new Command("go", "env", "GOROOT").Succeed().Trim(), "src"));
        string[] quoted = [.. Language.RandomTexts(Escapes, 300).Select(text => $"\"{text}\""), .. Escapes.Split(' ').Where(text => text.Count('\\') < 2).Select(text => $"'{text}'")];
        string[] texts =
        [
            .. Language.RandomTexts("0 0 1 7 9 12345678901234567890 _ . e e- 0x 0o 0b F p p+ i", 2000, maxPieces: 5),
            .. Language.RandomTexts("a é 1 ) } ++ + - < & ^ = . : return if ␣ \n \n \r\n //c /*c*/ /*\n*/ / * `\r\n` 'a' ;", 2000, maxPieces: 7),
        ];

        var answers = OutsideScanner.Ask(new Command("go", "run", "scan.go").In(OutsideScanner.Folder), [.. quoted, .. texts, .. files]);

        Go.AssertAgrees([.. quoted, .. texts], answers, leastShare: 0.5);
        Go.AssertRefuses(quoted, answers);
        output.WriteLine(Go.AssertAgrees(files, answers[^files.Count..], leastShare: 0.95));
    }

    // go/scanner leaves the carriage returns out of a raw string's text, too.
    private static string[] Describe(string kind, string text, SpanToken<char> token) => kind switch
    {
        "Comment" => [Comment(text)],
        "Semicolon" when text != ";" => text.StartsWith('/') ? [Inserted, Comment(text)] : [Inserted],
        "Identifier" or "Char" or "String" => [TokenLine.Of(kind, text.StartsWith('`') ? text.Replace("\r", "") : text, TokenLine.Text(token))],
        "Int" => [TokenLine.Of(kind, text, TokenLine.Integer(token))],
        "Float" or "Imaginary" => [TokenLine.Of(kind, text, TokenLine.Real(token))],
        _ => [TokenLine.Of(kind.EndsWith("Keyword", StringComparison.Ordinal) ? "keyword" : "symbol", text)],
    };

    private static string Comment(string text) => TokenLine.Of("comment", text.Replace("\r", ""));
}
