using System.Globalization;
using System.Text;
using System.Text.Json;
using CsvHelper;
using Xunit.Abstractions;

namespace Lexsmith.Tests.Languages;

public class DataFormatTests(ITestOutputHelper output)
{
    [CorpusTheory]
    [InlineData("twitter")]
    [InlineData("citm_catalog")]
    [InlineData("canada")]
    public void Json_agrees_with_Utf8JsonReader(string name)
    {
        var bytes = File.ReadAllBytes(Repository.CorpusPathOf($"json/{name}.json"));
        var (expected, count) = (ReadJson(bytes), 0);
        foreach (var token in JsonLexer.Scan(bytes))
        {
            if (token.Kind is not (JsonLexer.TokenKind.Colon or JsonLexer.TokenKind.Comma))
            {
                Assert.Equal(expected[count++], (token.Kind, token.Start, token.Length, token.Kind == JsonLexer.TokenKind.Number ? token.NumberValue : token.IsLiteral ? token.Value : (object)null));
            }
        }

        Assert.Equal(expected.Count, count);
        output.WriteLine($"agreement: json {name} {count} tokens");
    }

    [CorpusFact]
    public void Csv_gives_the_answers_of_csv_spectrum()
    {
        var files = Directory.GetFiles(Repository.CorpusPathOf("csv/spectrum/csvs"));
        Assert.Equal(11, files.Length);
        Assert.All(files, path =>
        {
            var expected = JsonSerializer.Deserialize<List<Dictionary<string, string>>>(File.ReadAllText(Repository.CorpusPathOf($"csv/spectrum/json/{Path.GetFileNameWithoutExtension(path)}.json")));
            var rows = Rows(path);
            Assert.Equal(expected, rows.Skip(1).Select(row => rows[0].Zip(row).ToDictionary()));
        });
    }

    [CorpusTheory]
    [InlineData("congress-terms")]
    [InlineData("castle-solutions")]
    public void Csv_agrees_with_CsvHelper(string name)
    {
        var (path, expected) = (Repository.CorpusPathOf($"csv/{name}.csv"), new List<List<string>>());
        using var parser = new CsvParser(new StreamReader(path), CultureInfo.InvariantCulture);
        while (parser.Read())
        {
            expected.Add([.. parser.Record]);
        }

        Assert.Equal(expected.Select(row => string.Join('\0', row)), Rows(path).Select(row => string.Join('\0', row)));
        output.WriteLine($"agreement: csv {name} {expected.Sum(row => row.Count)} fields");
    }

    [Fact]
    public void Csv_with_another_separator_takes_three_lines() =>
        Assert.Equal("Field(1,5) Separator(;) Field(\"a;\"\"b\") NewLine(\r\n)", Printed.Kinds(SemicolonLexer.Tokenize("1,5;\"a;\"\"b\"\r\n")));

    [CorpusFact]
    public void Toml_takes_every_valid_file_of_toml_test()
    {
        var files = File.ReadLines(Repository.CorpusPathOf("toml/valid.jsonl")).Select(line => JsonElement.Parse(line)).ToList();
        Assert.Equal(268, files.Count);
        Assert.Empty(files.SelectMany(file => Printed.ErrorsOfWhole(
            TomlLexer.Tokenize(Encoding.UTF8.GetString(file.GetProperty("base64").GetBytesFromBase64()), ScanOptions.KeepTrivia, file.GetProperty("name").GetString()))));
    }

    [Theory]
    [InlineData("3.14159 = 3.14159", "Key(3) Dot(.) Key(14159) Equal(=) Float(3.14159)")]
    [InlineData("true = true # c", "Key(true) Equal(=) TrueKeyword(true)")]
    [InlineData("[[a.'b']]", "OpenBracketOpenBracket([[) Key(a) Dot(.) String('b') CloseBracketCloseBracket(]])")]
    [InlineData("a = [[0xdead_beef],\n-inf]", "Key(a) Equal(=) OpenBracket([) OpenBracket([) Integer(0xdead_beef) CloseBracket(]) Comma(,) NewLine(\n) Float(-inf) CloseBracket(])")]
    [InlineData("a = {1 = 1, 2 = 07:32}", "Key(a) Equal(=) OpenBrace({) Key(1) Equal(=) Integer(1) Comma(,) Key(2) Equal(=) DateTime(07:32) CloseBrace(})")]
    [InlineData("a = 1979-05-27 07:32:00.5-08:00", "Key(a) Equal(=) DateTime(1979-05-27 07:32:00.5-08:00)")]
    [InlineData("a = ''''That,' she said.''''", "Key(a) Equal(=) String(''''That,' she said.'''')")]
    public void Toml_follows_its_specification(string text, string expected) => Assert.Equal(expected, Printed.Kinds(TomlLexer.Tokenize(text)));

    [CorpusFact]
    public void Sql_takes_a_whole_database() =>
        Assert.Empty(Printed.ErrorsOfWhole(SqlLexer.Tokenize(File.ReadAllText(Repository.CorpusPathOf("sql/Chinook_Sqlite.sql")), ScanOptions.KeepTrivia)));

    [Theory]
    [InlineData("Select \"a\"\"b\", [c d] fRoM t--x", "SelectKeyword(Select) QuotedIdentifier(\"a\"\"b\") Comma(,) QuotedIdentifier([c d]) FromKeyword(fRoM) Identifier(t)")]
    [InlineData("N'it''s' x'1F' n", "String(N'it''s') Binary(x'1F') Identifier(n)")]
    [InlineData("1.<>.5e-3||:a::b", "Number(1.) LessGreater(<>) Number(.5e-3) BarBar(||) Parameter(:a) ColonColon(::) Identifier(b)")]
    [InlineData("$f$ a $$ b $f$ $1", "String($f$ a $$ b $f$) Parameter($1)")]
    public void Sql_follows_its_dialects(string text, string expected) => Assert.Equal(expected, Printed.Kinds(SqlLexer.Tokenize(text)));

    [CorpusFact]
    public void Sexp_takes_a_treebank_with_balanced_parentheses()
    {
        var tokens = SexpLexer.Tokenize(File.ReadAllText(Repository.CorpusPathOf("sexp/gum-trees.ptb")), ScanOptions.KeepTrivia);

        Assert.Empty(Printed.ErrorsOfWhole(tokens));
        Assert.Equal(tokens.Text.Count('('), tokens.Count(token => token.Kind == SexpLexer.TokenKind.CloseParen));
    }

    [Fact]
    public void Ini_has_sections_keys_and_values_to_the_end_of_the_line() => Assert.Equal(
        "Section([a b]) NewLine(\r\n) NewLine(\n) Key(my key) Equal(=) Value(x = 1 ; y) NewLine(\n) Key(e) Colon(:) NewLine(\n) Key(flag)",
        Printed.Kinds(IniLexer.Tokenize("[a b]\r\n  ; note\nmy key = x = 1 ; y  \ne:\nflag")));

    private static List<List<string>> Rows(string path)
    {
        var rows = new List<List<string>>();
        using var reader = CsvLexer.Open(path);
        for (; !reader.IsAtEnd; reader.TryTake(CsvLexer.TokenKind.NewLine))
        {
            rows.Add([]);
            do
            {
                rows[^1].Add(reader.TryTake(CsvLexer.TokenKind.Field) ? reader.Current.Value : "");
            }
            while (reader.TryTake(CsvLexer.TokenKind.Separator));
            Assert.True(reader.IsAtEnd || reader.Peek().Kind == CsvLexer.TokenKind.NewLine);
        }

        return rows;
    }

    private static List<(JsonLexer.TokenKind, int, int, object)> ReadJson(byte[] bytes)
    {
        var tokens = new List<(JsonLexer.TokenKind, int, int, object)>();
        for (var reader = new Utf8JsonReader(bytes); reader.Read();)
        {
            (JsonLexer.TokenKind Kind, object Value) token = reader.TokenType switch
            {
                JsonTokenType.StartObject => (JsonLexer.TokenKind.OpenBrace, null),
                JsonTokenType.EndObject => (JsonLexer.TokenKind.CloseBrace, null),
                JsonTokenType.StartArray => (JsonLexer.TokenKind.OpenBracket, null),
                JsonTokenType.EndArray => (JsonLexer.TokenKind.CloseBracket, null),
                JsonTokenType.Number => (JsonLexer.TokenKind.Number, reader.GetDouble()),
                JsonTokenType.String or JsonTokenType.PropertyName => (JsonLexer.TokenKind.String, reader.GetString()),
                var keyword => (Enum.Parse<JsonLexer.TokenKind>($"{keyword}Keyword"), null),
            };
            tokens.Add((token.Kind, (int)reader.TokenStartIndex, reader.ValueSpan.Length + (token.Value is string ? 2 : 0), token.Value));
        }

        return tokens;
    }
}

[Lexer, ImportTokens("csv"), Remove("Separator"), Ordinary("[;]", Name = "Separator")]
internal static partial class SemicolonLexer;
