using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>Loading, reloading and the history.</summary>
[Collection(nameof(Site))]
public class VisitTests(Site site)
{
    [Theory, InChromium, InFirefox]
    public async Task A_reload_at_once_keeps_the_last_keys_and_the_theme(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "word [a-z]", "a");
        var theme = await tab.Page.EvaluateExpressionAsync<string>("document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark'");
        await tab.ClickAsync("#theme");

        await tab.Page.EvaluateExpressionAsync($"window.isOld = true, {Tab.Editor("#input")}.trigger('keyboard', 'type', {{ text: 'z' }}), location.reload()");
        await tab.UntilAsync("!window.isOld");
        await tab.SettleAsync();

        Assert.Equal(("word [a-z]", "za"), (await tab.EditorTextAsync("#spec"), await tab.EditorTextAsync("#input")));
        Assert.Equal(theme, await tab.Page.EvaluateExpressionAsync<string>("getComputedStyle(document.documentElement).colorScheme"));
    }

    [Theory, InChromium, InFirefox]
    public async Task Arrowing_through_the_examples_makes_one_entry_of_the_history(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "word [a-z]", "mine");
        await tab.Page.FocusAsync("#examples");
        await tab.PressAsync("ArrowDown", "ArrowDown", "ArrowDown");
        await tab.TypeAsync("#input", "zz");

        await tab.Page.EvaluateExpressionAsync("history.back()");
        await tab.UntilAsync(Tab.Editor("#input") + ".getValue() === 'mine'");
        await tab.Page.EvaluateExpressionAsync("history.forward()");
        await tab.UntilAsync(Tab.Editor("#input") + ".getValue().endsWith('zz')");

        Assert.StartsWith("lexer ContextLexer", await tab.EditorTextAsync("#spec"));
    }

    // The published page has copies of the editor's files. This server must find them in their package.
    [Fact]
    public async Task The_development_server_has_the_editor()
    {
        var run = Site.Dotnet("run", "--project", "src/Lexsmith.Playground", "-c", "Release", "--no-build", "--no-launch-profile");
        run.Variables["ASPNETCORE_URLS"] = "http://127.0.0.1:0";
        using var server = run.Start();
        try
        {
            string line;
            do
            {
                line = await server.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(2));
            }
            while (line?.StartsWith("App url: http:", StringComparison.Ordinal) == false);

            Assert.NotNull(line);
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(line["App url: ".Length..]) };
            Assert.Contains("require", await client.GetStringAsync("/monaco/vs/loader.js"));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    [Theory, InChromium, InFirefox]
    public async Task The_page_recovers_from_a_host_that_was_unavailable(SupportedBrowser browser)
    {
        var (tab, wasRefused) = (await site.NewTabAsync(browser), new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously));
        site.IsUnavailable = path =>
        {
            var isAssembly = path.Contains("Lexsmith.Compiler");
            _ = isAssembly && wasRefused.TrySetResult();
            return isAssembly || path.Contains("editor.api");
        };
        try
        {
            await tab.Page.GoToAsync(site.UnvisitedAddress);
            await tab.Page.WaitForExpressionAsync("document.getElementById('notice').innerText.includes('Reloading')");
            await wasRefused.Task.WaitAsync(TimeSpan.FromMinutes(2));
        }
        finally
        {
            site.IsUnavailable = null;
        }

        await tab.Page.ReloadAsync();
        await tab.Page.WaitForExpressionAsync("document.querySelector('#tokens .token')");

        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>("document.getElementById('notice').hidden"));
        await tab.Page.CloseAsync();
    }
}
