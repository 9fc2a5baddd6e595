using System.Text.Json;

namespace Lexsmith.Benchmarks.Costs;

/// <summary>What it costs to read values, beside the framework's reader of the same UTF-8.</summary>
internal static class ValueCosts
{
    [Costs("values")]
    public static IEnumerable<Cost> Measure(Inputs inputs)
    {
        foreach (var name in new[] { "twitter.json", "citm_catalog.json", "canada.json" })
        {
            if (inputs.Named(name).Utf8 is { Length: > 0 } json)
            {
                yield return ReadValues(json) == ReadWithFramework(json)
                    ? Cost.Beside($"`Scan` and the value of every string and number, {name}", () => ReadValues(json), "`Utf8JsonReader`", () => ReadWithFramework(json))
                    : throw new InvalidOperationException($"The values in {name} differ from those of Utf8JsonReader.");
            }
        }
    }

    private static long ReadValues(byte[] json)
    {
        var sum = 0L;
        foreach (var token in JsonLexer.Scan(json))
        {
            sum += token.Kind switch
            {
                JsonLexer.TokenKind.String => token.Value.Length,
                JsonLexer.TokenKind.Number => BitConverter.DoubleToInt64Bits(token.ValueAs<double>()),
                _ => 0,
            };
        }

        return sum;
    }

    private static long ReadWithFramework(byte[] json)
    {
        var sum = 0L;
        for (var reader = new Utf8JsonReader(json); reader.Read();)
        {
            sum += reader.TokenType switch
            {
                JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString()!.Length,
                JsonTokenType.Number => BitConverter.DoubleToInt64Bits(reader.GetDouble()),
                _ => 0,
            };
        }

        return sum;
    }
}
