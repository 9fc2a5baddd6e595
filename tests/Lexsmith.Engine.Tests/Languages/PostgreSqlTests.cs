using System.Text.RegularExpressions;
using Lexsmith.Tokens;
using Xunit.Abstractions;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>The postgresql spec against the server's scanner and parser, as libpg_query builds them.</summary>
public partial class PostgreSqlTests(ITestOutputHelper output)
{
    private static readonly Language PostgreSql = new("postgresql", (kind, text, token) => [Describe(kind, text, token)]);

    [NeedsFact("npm")]
    public void Real_scripts_and_random_text()
    {
        const string Escapes = @"a é '' \' \\ \n \b \v \q \101 \303\251 \377 \x \x41 \xc3\xa9 \u \u00e9 \uD83D\uDE00 \uD83D \U0001F600 \00e9 \D83D\DE00 \+01F600 \+11 " + "'\n' '␣\n␣'";
        var files = PostgreSql.RealSources("*.sql", 200_000, "/usr/share/postgresql").Select(source => PsqlCommand().Replace(source, "")).Where(source => !Listed().IsMatch(source)).ToList();
        string[] quoted = [.. Language.RandomTexts(Escapes, 200, maxPieces: 3).SelectMany(text => new[] { $"E'{text}'", $"U&'{text}'" })];
        string[] texts =
        [
            .. Language.RandomTexts("+ - - * / / < > = ! @ % | ␣ \n", 1500, maxPieces: 6),
            .. Language.RandomTexts("aB É $ $1 $$ $a$ 1 0x1F 0b1 _0 . e3 ␣ ␣ \n 'a''b' X'1F' \"A\"\"b\" U&\"d\\0061\" : = [ select Left", 1500, maxPieces: 5),
        ];

        var answers = OutsideScanner.Ask(OutsideScanner.Node("postgresql.js"), [.. quoted, .. texts, .. files]);

        PostgreSql.AssertAgrees([.. quoted, .. texts], answers, leastShare: 0.6);
        PostgreSql.AssertRefuses(quoted, answers);
        output.WriteLine(files.Count == 0 ? "This machine has no scripts of PostgreSQL." : PostgreSql.AssertAgrees(files, answers[^files.Count..], leastShare: 0.7));
    }

    private static string Describe(string kind, string text, SpanToken<char> token) => kind switch
    {
        "Identifier" or "QuotedIdentifier" => TokenLine.Of("name", text, TokenLine.Text(token)),
        "String" or "Binary" => TokenLine.Of(kind.ToLowerInvariant(), text, TokenLine.Text(token)),
        "Number" => TokenLine.Of("number", text, TokenLine.Real(token).Replace(TokenLine.NoValue, TokenLine.Bits(double.PositiveInfinity))),
        "Comment" or "Parameter" => TokenLine.Of(kind.ToLowerInvariant(), text),
        _ => TokenLine.Of(kind.EndsWith("Keyword", StringComparison.Ordinal) ? "keyword" : "symbol", text),
    };

    [GeneratedRegex(@"^\\.*", RegexOptions.Multiline)]
    private static partial Regex PsqlCommand();

    // What the spec's header lists as different: N'...', UESCAPE, long names, psql's commands, and the rows of COPY, which the server's scanner never sees.
    [GeneratedRegex(@"\bn'|uescape|\w{64}|\\gset|\\;|stdin", RegexOptions.IgnoreCase)]
    private static partial Regex Listed();
}
