using System.Globalization;
using System.Text.Json;

namespace Lexsmith.Engine.Tests.Values;

/// <summary>The cases of <c>tests/conformance/real-input.json</c>: inputs for the ready-made specs, reduced from public bug reports and suites.</summary>
public class RealInputTests
{
    private static readonly JsonElement[] All = [.. JsonElement.Parse(File.ReadAllText(Repository.PathOf("tests/conformance/real-input.json"))).EnumerateArray()];

    public static IEnumerable<object[]> Cases => All.Select((example, index) => new object[] { example.GetProperty("spec").GetString(), index });

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_ready_made_spec_reads_it_as_its_language_does(string spec, int index)
    {
        var example = All[index];
        var tokens = ReadToken.All("import " + spec, example.GetProperty("input").GetString());
        var check = Assert.Single(example.EnumerateObject(), property => property.Name is not ("spec" or "input" or "mayRefuse"));

        if (check.Name == "valid")
        {
            Assert.Equal(check.Value.GetBoolean(), !tokens.Exists(token => token.IsFaulty));
            return;
        }

        Assert.DoesNotContain(tokens, token => token.Kind == "Error");
        if (check.Name == "texts")
        {
            Assert.Equal(check.Value.EnumerateArray().Select(text => text.GetString()), tokens.Where(IsListed).Select(token => token.Text));
        }
        else if (check.Name == "number")
        {
            Assert.Contains(double.Parse(check.Value.GetString(), CultureInfo.InvariantCulture), tokens.Select(token => token.Number));
        }
        else
        {
            var mayRefuse = example.TryGetProperty("mayRefuse", out var flag) && flag.GetBoolean();
            Assert.Contains(tokens, token => token.Value is null ? mayRefuse : token.Value == check.Value.GetString());
        }
    }

    // The cases leave out the empty NewLine that ends an unfinished last line.
    private static bool IsListed(ReadToken token) => token is not { Kind: "NewLine", Text: "" };
}
