using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Lexsmith.Tests.Languages.Oracles;
using Xunit.Abstractions;
using Kind = Lexsmith.Tests.TomlLexer.TokenKind;

namespace Lexsmith.Tests.Languages;

/// <summary>The values of json against System.Text.Json, and those of toml against Python's tomllib and toml-test's answers.</summary>
public class DataValueTests(ITestOutputHelper output)
{
    private static readonly Command Tomllib = new("python3", TokenOracle.Folder + "toml_values.py");

    [Fact]
    public void Random_json_strings_are_read_or_refused_as_System_Text_Json_does() => Assert.All(Literals.Make(2000, random => $"\"{random.Some(Literals.Escapes + "|\u007f|\u0001", 4)}\""), literal =>
    {
        string expected = null;
        var refusal = Record.Exception(() => expected = JsonElement.Parse(literal).GetString());

        Assert.True(refusal is null or JsonException or InvalidOperationException);
        Assert.Equal(expected, Assert.Single(JsonLexer.Tokenize(literal)).TryGetValue(out var value) ? value : null);
    });

    [Fact]
    public void Random_json_numbers_are_read_exactly() => Assert.All(Literals.Make(2000, random => random.One("|-") + random.Number("", "", "")), literal =>
    {
        if (JsonLexer.Tokenize(literal) is not [{ Kind: JsonLexer.TokenKind.Number } token])
        {
            Assert.ThrowsAny<JsonException>(() => JsonElement.Parse(literal));
            return;
        }

        var expected = JsonElement.Parse(literal);
        Assert.Equal((expected.TryGetInt64(out var whole), whole), (token.TryGetValueAs(out long readWhole), readWhole));
        Assert.Equal(expected.TryGetDouble(out var real) && double.IsFinite(real) ? real : null, token.TryGetNumberValue(out var readReal) ? readReal : (double?)null);

        // Past 28 digits, System.Text.Json rounds a tie away from zero, where C# and decimal.Parse round it to even.
        if (literal.Length <= 28)
        {
            Assert.Equal((expected.TryGetDecimal(out var exact), exact), (token.TryGetValueAs(out decimal readExact), readExact));
        }
    });

    // tomllib reads TOML 1.0 until Python 3.15, so \e, \x and times without seconds are left out.
    [PythonFact]
    public void Random_toml_values_are_read_or_refused_as_tomllib_does()
    {
        var pieces = string.Join("|", Literals.Escapes.Split('|').Where(piece => piece is not ['\\', 'e' or 'x', ..])) + "|\u0001|\u007f";
        var documents = Literals.Make(3000, random => "a = " + random.Next(6) switch
        {
            0 or 1 => random.One("||-|+") + random.One($"{random.Number("_", "0x|0o|0b", "")}|{random.Number("_", "", "")}|inf|nan"),
            2 => $"{random.One("1900|2000|2023|2024")}-{random.One("00|02|04|12|13")}-{random.One("00|01|29|30|31|32")}{random.One("|T23:59:59|T24:00:00| 00:60:00|t01:02:03.5+23:59|T01:02:03-24:00")}",
            3 => random.One("\"$\"|'$'").Replace("$", random.Some(pieces, 4)),
            _ => random.One("\"\"\"$\"\"\"|'''$'''").Replace("$", random.Some($"{pieces}|{Literals.LineEnds}|{Literals.LineEnds}|\r", 4) + random.One("||\"|''")),
        });

        // A number that is too large for a double is infinity in Python, and must be refused here.
        var answers = documents.Zip(TokenOracle.Ask(Tomllib, documents))
            .ToLookup(pair => pair.Second != "null" && pair.Second.Contains("inf\"", StringComparison.Ordinal) == pair.First.EndsWith("inf", StringComparison.Ordinal));

        TokenOracle.AssertNone([.. answers[true].Where(pair => !Agrees(pair.First, pair.Second)).Select(pair => TokenOracle.Printable(pair.First))]);
        TokenOracle.AssertNone([.. answers[false].Where(pair => ValuesOf(pair.First) is [_, not TokenOracle.Refused]).Select(pair => TokenOracle.Printable(pair.First))]);
        Assert.InRange(answers[true].Count(), documents.Count / 3, documents.Count);
        output.WriteLine($"agreement: toml {answers[true].Count()} of {documents.Count} random values");
    }

    [TomlTestFact]
    public void The_valid_files_of_toml_test_have_its_values()
    {
        var paths = SourceFiles.In(Path.Combine(TomlTestFactAttribute.Folder, "valid"), "*.toml").ToList();

        Assert.NotEmpty(paths);
        TokenOracle.AssertNone([.. paths.Where(path => !Agrees(File.ReadAllText(path), File.ReadAllText(Path.ChangeExtension(path, "json"))))]);
        output.WriteLine($"agreement: toml-test {paths.Count} files");
    }

    /// <summary>Without a parser, the values are compared in any order, and the keys without their repetitions.</summary>
    private static bool Agrees(string document, string answer)
    {
        var (expected, actual) = (ValuesOf(JsonElement.Parse(answer)).ToList(), ValuesOf(document));
        static IEnumerable<string> Texts(List<string> values) => values.Where(value => value.StartsWith('s')).Distinct().Order(StringComparer.Ordinal);
        static IEnumerable<string> Others(List<string> values) => values.Where(value => !value.StartsWith('s')).Order(StringComparer.Ordinal);
        return Texts(expected).SequenceEqual(Texts(actual)) && Others(expected).SequenceEqual(Others(actual));
    }

    private static List<string> ValuesOf(string document) => [.. TomlLexer.Tokenize(document).Where(token => !token.IsSymbol && token.Kind != Kind.NewLine).Select(token => token.Kind switch
    {
        Kind.Key or Kind.String => TokenOracle.TextOf(TokenOracle.ValueOf(token)),
        Kind.Integer => TokenOracle.WholeOf(TokenOracle.ValueOf(token)),
        Kind.Float => TokenOracle.RealOf(TokenOracle.ValueOf(token)),
        Kind.DateTime when token.TryGetValue(out _) => "date",
        _ => token.IsKeyword ? token.Text : TokenOracle.Refused,
    })];

    private static IEnumerable<string> ValuesOf(JsonElement answer) =>
        answer.ValueKind == JsonValueKind.Array ? answer.EnumerateArray().SelectMany(ValuesOf)
        : answer.TryGetProperty("type", out var type) && type.ValueKind == JsonValueKind.String ? [ValueOf(type.GetString(), answer.GetProperty("value").GetString())]
        : answer.EnumerateObject().SelectMany(property => ValuesOf(property.Value).Prepend(TokenOracle.Text(property.Name)));

    private static string ValueOf(string type, string value) => type switch
    {
        "string" => TokenOracle.Text(value),
        "integer" => BigInteger.Parse(value, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture),
        "float" => TokenOracle.Real(double.Parse(value.Replace("inf", "Infinity"), CultureInfo.InvariantCulture)),
        "bool" => value.ToLowerInvariant(),
        _ => "date",
    };

    /// <summary>A fact that is reported as skipped without toml-test, whose answers are not in the corpus.</summary>
    private sealed class TomlTestFactAttribute : FactAttribute
    {
        public TomlTestFactAttribute() => Skip = Directory.Exists(Folder) ? null : "Set LEXSMITH_TOML_TEST to the tests folder of toml-lang/toml-test.";

        public static string Folder => Environment.GetEnvironmentVariable("LEXSMITH_TOML_TEST");
    }
}
