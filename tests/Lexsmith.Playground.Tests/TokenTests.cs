using System.Text.Json;
using Lexsmith.Dynamic;
using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>The engine in the browser has 32-bit pointers and other vector instructions, and must give the tokens that it gives here.</summary>
[Collection(nameof(Site))]
public class TokenTests(Site site)
{
    [Theory, InChromium]
    public async Task The_conformance_cases_give_the_tokens_of_the_desktop(SupportedBrowser browser)
    {
        using var real = JsonDocument.Parse(File.ReadAllText(Repository.PathOf("tests/conformance/real-input.json")));
        var cases = ConformanceCase.All.SelectMany(example => example.Inputs, (example, input) => (example.Spec, input.Text))
            .Concat(real.RootElement.EnumerateArray().Select(json => (Spec: $"import {json.GetProperty("spec")}", Text: json.GetProperty("input").GetString())));

        // Tall enough for the list to draw every token of a case, and no larger, since drawing takes most of the time.
        var tab = await site.OpenAsync(browser, site.Address);
        await tab.Page.SetViewportAsync(new() { Width = 800, Height = 1500 });
        await tab.ListTriviaAsync(true);
        foreach (var inputs in cases.GroupBy(each => each.Spec, each => each.Text))
        {
            var lexer = DynamicLexer.Compile(inputs.Key);
            foreach (var input in inputs)
            {
                await tab.FollowAsync(inputs.Key, input);
                var (expected, rows) = (lexer.Tokenize(input, ScanOptions.KeepTrivia), await tab.RowsAsync());

                Assert.Equal(expected.Select(token => $"{input} {token.Location} {token.KindName}"), rows.Select(row => $"{input} {row[0]} {row[1]}"));
                Assert.All(expected.Zip(rows), pair => AssertValue(pair.First, pair.Second[3]));
            }
        }

        await tab.Page.CloseAsync();
    }

    [Theory, InChromium]
    public async Task Every_example_and_ready_made_spec_cuts_its_sample_cleanly(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "", "");
        await tab.UntilAsync("document.querySelectorAll('#examples optgroup').length === 2");
        var names = await tab.Page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('#examples optgroup option')].map(option => option.value)");
        var samples = await tab.Page.EvaluateExpressionAsync<string[]>("import('./scripts/sample-inputs.js').then(module => Object.keys(module.sampleInputs))");
        var readyMade = Directory.GetFiles(Repository.PathOf("specs"), "*.tokens").Select(Path.GetFileNameWithoutExtension).ToHashSet();
        Assert.Superset(readyMade, names.ToHashSet());
        Assert.Equal(readyMade.Order(), samples.Order());

        foreach (var name in names)
        {
            await tab.ChooseAsync(name);
            Assert.Matches(@"\n\nNo problems.*\n\d+ tokens$", $"{name}\n{await tab.TextAsync("#problems")}\n{await tab.TextAsync("#spec-status")}\n{await tab.TextAsync("#input-status")}");
        }
    }

    // The lanes start only on a long input, which the list cannot show whole, so this asks the page's worker.
    [Theory, InChromium, InFirefox]
    public async Task Long_inputs_give_the_tokens_of_the_desktop(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "", "");
        var samples = await tab.ReadObjectAsync("import('./scripts/sample-inputs.js').then(module => module.sampleInputs)");
        foreach (var name in new[] { "json", "python", "html" })
        {
            var input = string.Concat(Enumerable.Range(0, 1500).Select(index => samples[name] + (index % 7 == 0 ? $"\"é😀{index}\"\r\n" : "")));
            var actual = await tab.Page.EvaluateFunctionAsync<string>(
                """
                async (spec, input) => {
                    window.engine ??= new (await import('./scripts/engine.js')).Engine();
                    const { types } = (await engine.call('Compile', spec, false)).lexer;
                    return Array.from(await engine.call('Tokenize', input), (number, index) => index % 3 === 2 ? types[number].kind : number).join();
                }
                """,
                "import " + name,
                input);

            Assert.Equal(string.Join(',', DynamicLexer.Compile("import " + name).Tokenize(input, ScanOptions.KeepTrivia).Select(token => $"{token.Start},{token.Start + token.Length},{token.KindName}")), actual);
        }
    }

    /// <summary>The page shows a number in decimal, and escapes what would not be seen.</summary>
    private static void AssertValue(DynamicToken token, string shown)
    {
        if (token.ErrorMessage is null && token.TryGetValueAs<string>(out var value) && value.All(unit => char.IsLetterOrDigit(unit) || unit is > ' ' and <= '~') && value != shown)
        {
            Assert.Equal(token.TryGetValueAs<double>(out var number) ? number : null, double.TryParse(shown, System.Globalization.CultureInfo.InvariantCulture, out var read) ? read : (double?)null);
        }
    }
}
