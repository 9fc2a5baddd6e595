using System.Text.Json;

namespace Lexsmith.Testing;

/// <summary>A case of <c>tests/conformance/language.json</c>. Its spec has no <c>lexer</c> line.</summary>
internal sealed record ConformanceCase(string Name, string Spec, IReadOnlyList<ConformanceInput> Inputs)
{
    public static IReadOnlyList<ConformanceCase> All { get; } = Load();

    public static TheoryData<string> Names => [.. All.Select(each => each.Name)];

    public static ConformanceCase Named(string name) => All.Single(each => each.Name == name);

    private static ConformanceCase[] Load()
    {
        using var document = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("tests/conformance/language.json")));
        return [.. document.RootElement.EnumerateArray().Select(ReadCase)];
    }

    private static ConformanceCase ReadCase(JsonElement json) => new(
        json.GetProperty("name").GetString(),
        json.GetProperty("spec").GetString(),
        [.. json.GetProperty("inputs").EnumerateArray().Select(ReadInput)]);

    private static ConformanceInput ReadInput(JsonElement json) => new(
        json.GetProperty("text").GetString(),
        [.. json.GetProperty("tokens").EnumerateArray().Select(token => new ExpectedToken(token[0].GetString(), token[1].GetString(), token.GetArrayLength() > 2))]);
}

internal sealed record ConformanceInput(string Text, IReadOnlyList<ExpectedToken> Tokens);
