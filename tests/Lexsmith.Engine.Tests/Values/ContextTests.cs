using System.Text.Json;

namespace Lexsmith.Engine.Tests.Values;

/// <summary>The cases of <c>tests/conformance/context.json</c>: inputs for the ready-made specs that are cut by what stands around them.</summary>
public class ContextTests
{
    private static readonly JsonElement[] All = [.. JsonElement.Parse(File.ReadAllText(Repository.PathOf("tests/conformance/context.json"))).EnumerateArray()];

    public static IEnumerable<object[]> Cases => All.Select((example, index) => new object[] { example.GetProperty("kind").GetString(), index });

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_ready_made_spec_reads_it_as_its_oracle_does(string kind, int index)
    {
        var example = All[index];
        var (spec, input) = ("import " + example.GetProperty("spec").GetString(), example.GetProperty("input").GetString());
        string[] Listed(string check) => example.TryGetProperty(check, out var list) ? [.. list.EnumerateArray().Select(text => text.GetString())] : [];
        var tokens = ReadToken.All(spec, input);
        if (tokens.Exists(token => token.Kind == "Error"))
        {
            Assert.True(example.TryGetProperty("mayRefuse", out _), $"{kind}: {string.Join(" ", tokens)}");
            return;
        }

        var texts = tokens.ConvertAll(token => token.Text);
        Assert.Empty(Listed("has").Except(ReadToken.All(spec, input, ScanOptions.KeepTrivia).Select(token => token.Text)));
        Assert.Empty(Listed("lacks").Intersect(texts));
        if (Listed("texts") is [_, ..] expected)
        {
            Assert.Equal(expected, texts);
        }

        if (example.TryGetProperty("value", out var value))
        {
            Assert.Contains(value.GetString(), tokens.Select(token => token.Value));
        }
    }
}
