using System.Globalization;
using Lexsmith.Engine.Tests.Values;
using Lexsmith.Tokens;
using Microsoft.SqlServer.TransactSql.ScriptDom;
using Xunit.Abstractions;

namespace Lexsmith.Engine.Tests.Languages;

/// <summary>The tsql spec against ScriptDom.</summary>
public class TransactSqlTests(ITestOutputHelper output)
{
    private static readonly Language TransactSql = new("tsql", (kind, text, token) => [Describe(kind, text, token)]);

    [CorpusFact]
    public void Real_scripts()
    {
        // --(* opens an ODBC extension for ScriptDom, as the spec's header says.
        var sources = TransactSql.RealSources("*.sql", 10_000_000, Repository.CorpusPathOf("sql")).FindAll(source => !source.Contains("--(*"));

        output.WriteLine(TransactSql.AssertAgrees(sources, sources.ConvertAll(Ask), leastShare: 0.95));
    }

    [Fact]
    public void Random_text()
    {
        const string Pieces = "a é #t ## @ @@a $ $action $(v) € £ 1 1.5 . e E+ 0x F N 'a''b' ' \"a\"\"b\" [a]]b] [\n] : :: ; ( , + - * / % & | ^ ~ ! = < > -- /* */ ␣ ␣ \n \u00A0 \u200B \u0001 \ngo \n␣GO␣";
        var keywords = Enum.GetNames<TSqlTokenType>().Except(["Go"]).Concat(["current_date", "identity_insert", "session_user", "try_convert"]);
        List<string> sources = [.. Language.RandomTexts(Pieces, 5000, maxPieces: 6).Where(source => !source.Contains("--(*")), string.Join(" ", keywords)];

        TransactSql.AssertAgrees(sources, sources.ConvertAll(Ask), leastShare: 0.6);
    }

    [Theory]
    [InlineData("'a\\\r\nb\\c'", "ab\\c")]
    [InlineData("$-12.50", "-12.5")]
    [InlineData("€ 3", "3")]
    [InlineData("0x0\\\n1F", "31")]
    [InlineData("1e", "1")]
    public void The_values_that_ScriptDom_leaves_to_the_server(string text, string value)
    {
        var token = Assert.Single(ReadToken.All("import tsql", text));

        Assert.Equal(value, token.Number?.ToString(CultureInfo.InvariantCulture) ?? token.Value);
    }

    private static List<string> Ask(string source)
    {
        var tokens = new TSql170Parser(initialQuotedIdentifiers: true).GetTokenStream(new StringReader(source), out var errors);
        return errors.Count > 0 ? null : [.. tokens.Where(token => token.TokenType is not (TSqlTokenType.WhiteSpace or TSqlTokenType.EndOfFile)).Select(Describe)];
    }

    private static string Describe(TSqlParserToken token) => (token.TokenType, token.Text) switch
    {
        (TSqlTokenType.QuotedIdentifier, var text) => TokenLine.Of("QuotedIdentifier", text, Identifier.DecodeIdentifier(text, out _)),
        (_, ['"', ..] text) => TokenLine.Of("QuotedIdentifier", text, text[1..^1].Replace("\"\"", "\"")),
        (TSqlTokenType.AsciiStringLiteral or TSqlTokenType.UnicodeStringLiteral, var text) => TokenLine.Of("String", text, ValueOfString(text)),
        (TSqlTokenType.Integer or TSqlTokenType.Numeric or TSqlTokenType.Real, var text) => TokenLine.Of("Number", text, ValueOfNumber(text)),
        (TSqlTokenType.HexLiteral, var text) => TokenLine.Of("Binary", text),
        (TSqlTokenType.SingleLineComment or TSqlTokenType.MultilineComment, var text) => TokenLine.Of("Comment", text),
        (TSqlTokenType.DollarPartition, var text) => TokenLine.Of("PseudoColumn", text),
        (TSqlTokenType.SqlCommandIdentifier, var text) => TokenLine.Of("CommandVariable", text),
        (TSqlTokenType.Identifier or TSqlTokenType.Label or TSqlTokenType.Variable or TSqlTokenType.Money or TSqlTokenType.PseudoColumn, var text) => TokenLine.Of($"{token.TokenType}", text),
        (_, var text) => TokenLine.Of(char.IsLetter(text[0]) ? "keyword" : "symbol", text),
    };

    private static string ValueOfString(string text) => text.Contains("\\\n") || text.Contains("\\\r") ? ""
        : ((StringLiteral)new TSql170Parser(initialQuotedIdentifiers: true).ParseExpression(new StringReader(text), out _)).Value;

    private static string ValueOfNumber(string text) =>
        double.Parse(text.TrimEnd('e', 'E', '+', '-'), CultureInfo.InvariantCulture) is var value && double.IsFinite(value) ? TokenLine.Bits(value) : TokenLine.NoValue;

    private static string Describe(string kind, string text, SpanToken<char> token) => kind switch
    {
        "String" when text.Contains("\\\n") || text.Contains("\\\r") => TokenLine.Of(kind, text),
        "QuotedIdentifier" or "String" => TokenLine.Of(kind, text, TokenLine.Text(token)),
        "Number" => TokenLine.Of(kind, text, TokenLine.Real(token)),
        "Identifier" or "Label" or "Variable" or "Money" or "Binary" or "Comment" or "PseudoColumn" or "CommandVariable" => TokenLine.Of(kind, text),
        _ => TokenLine.Of(kind.EndsWith("Keyword", StringComparison.Ordinal) ? "keyword" : "symbol", text),
    };
}
