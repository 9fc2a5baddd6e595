using System.Text;
using System.Text.RegularExpressions;
using HotChocolate.Language;

namespace Lexsmith.Tests.Languages;

/// <summary>The spec <c>graphql</c>, bound to HotChocolate's own enum, against that library's reader.</summary>
public partial class GraphQLTests
{
    private static readonly string[] Tokens =
    [
        "query", "_a1", "!", "$", "&", "(", ")", "...", ":", "=", "@", "[", "]", "{", "|", "}", "0", "-12", "1.5", "-0.0e+3", "2E5", ",", "# é \"\n", "\r\n",
        "\"\"", "\"a é😀\"", @"""\""\\\/\b\f\n\r\t""", @"""\u00e9\uD83D\uDE00""", "\"\"\"\"\"\"", "\"\"\" a \"\"\"", "\"\"\"\n  a \\n \"b\"\n\n    é\n  \"\"\"",
        "\"\"\"first\r\n    a\r\n  b\r\n  \"\"\"", "\"\"\"\n    a \\\"\"\" b\n    \"\"\"",
    ];

    private static readonly string[] BlockPieces = ["\n", "\n", "\r\n", "\r", " ", "  ", "\t", "a", "é", "\\a", "\\\\a", "\"a", "\"\"a", "\\\"\"\"", "\\\"\"a"];

    [Fact]
    public void Cuts_kinds_and_values_are_those_of_HotChocolate()
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var text = Encoding.UTF8.GetBytes(string.Join(" ", random.GetItems(Tokens, 12)) + " end");
            var expected = new List<(TokenKind, long, string)>();
            for (var reader = new Utf8GraphQLReader(text); reader.Read();)
            {
                expected.Add((reader.Kind, reader.Start, reader.Kind is TokenKind.String or TokenKind.BlockString ? reader.GetString() : Encoding.UTF8.GetString(reader.Value)));
            }

            Assert.Equal(
                expected.Where(token => token.Item1 != TokenKind.Comment),
                Lexer.TokenizeUtf8(text).Select(token => (token.Kind, token.Start, token.IsSymbol ? "" : token.Value)));
        }
    }

    [Fact]
    public void A_block_string_has_the_value_that_the_specification_gives()
    {
        var random = new Random(1);
        for (var round = 0; round < 5000; round++)
        {
            var raw = string.Concat(random.GetItems(BlockPieces, random.Next(10)));
            var lines = Regex.Split(raw.Replace("\\\"\"\"", "\"\"\""), "\r\n|\r|\n");
            var indent = lines.Skip(1).Where(HasText).Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
            var trimmed = lines.Select((line, index) => index == 0 ? line : line[Math.Min(indent, line.Length)..]);

            Assert.Equal(
                string.Join("\n", trimmed.SkipWhile(line => !HasText(line)).Reverse().SkipWhile(line => !HasText(line)).Reverse()),
                Assert.Single(Lexer.Tokenize($"\"\"\"{raw}\"\"\"")).Value);
        }

        static bool HasText(string line) => line.Trim().Length > 0;
    }

    [Theory]
    [InlineData("01")]
    [InlineData("1a")]
    [InlineData("1.")]
    [InlineData("1.5e")]
    [InlineData("\"a\nb\"")]
    [InlineData("\"\"\"a\\\"\"\"")]
    [InlineData("\"\\x\"")]
    [InlineData("\"\\uD83D\"")]
    public void What_is_no_token_is_refused(string text) => Assert.Contains(Lexer.Tokenize(text), token => token.ErrorMessage is not null || !token.ValueIsWellFormed);

    [Fact]
    public void The_end_of_input_has_the_member_that_it_is_bound_to() => Assert.Equal(TokenKind.EndOfFile, Lexer.Read("").Peek().Kind);

    [Lexer(
        Kinds = typeof(TokenKind),
        NoVisitors = true,
        Bind =
        [
            "EndOfInput", "EndOfFile", "Error", "StartOfFile", "Bar", "Pipe", "OpenParen", "LeftParenthesis", "CloseParen", "RightParenthesis",
            "OpenBracket", "LeftBracket", "CloseBracket", "RightBracket", "OpenBrace", "LeftBrace", "CloseBrace", "RightBrace",
        ])]
    [ImportTokens("graphql")]
    private static partial class Lexer;
}
