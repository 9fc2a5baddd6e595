using System.Buffers.Text;
using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.Json;
using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>The playground in a tab of the browser, as a user sees it.</summary>
public sealed class Tab
{
    private static readonly WaitForFunctionOptions Patience = new() { Timeout = 120_000, PollingInterval = 10 };

    private readonly ConcurrentQueue<string> _faults = [];

    private Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => _faults.Enqueue(error.Message);
        page.Dialog += (_, shown) => _faults.Enqueue("a dialog: " + shown.Dialog.Message);
    }

    public IPage Page { get; }

    public static async Task<Tab> OpenAsync(IBrowser browser, string address)
    {
        var tab = new Tab(await browser.NewPageAsync());
        await tab.Page.SetViewportAsync(new() { Width = 1280, Height = 900 });
        await tab.Page.GoToAsync(address);
        await tab.SettleAsync();
        return tab;
    }

    /// <summary>Writes the end of a link apart from the page's own code, so that the format stays what old links have.</summary>
    public static string Fragment(string spec, string input)
    {
        var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(deflate, new[] { spec, input });
        }

        return "#" + Base64Url.EncodeToString(packed.ToArray());
    }

    public async Task FollowAsync(string spec, string input)
    {
        await Page.EvaluateFunctionAsync("hash => { if (location.hash !== hash) { document.getElementById('results-pane').ariaBusy = true; location.hash = hash; } }", Fragment(spec, input));
        await SettleAsync();
    }

    /// <summary>Waits until nothing on the page is waiting for a worker.</summary>
    public async Task SettleAsync()
    {
        // One round trip, where the driver's own waiting takes several; the conformance cases come here hundreds of times.
        await Page.EvaluateExpressionAsync("""
            (async () => {
                while (!document.querySelector('#results-pane[aria-busy=false]') || document.querySelector('[aria-busy=true]')) {
                    await new Promise(resolve => setTimeout(resolve, 2));
                }
            })()
            """).WaitAsync(TimeSpan.FromMilliseconds(Patience.Timeout.Value));
        Assert.Empty(_faults);
    }

    public async Task UntilAsync(string condition)
    {
        await Page.WaitForExpressionAsync($"!!({condition})", Patience);
        Assert.Empty(_faults);
    }

    public Task<string> TextAsync(string selector) => Page.EvaluateFunctionAsync<string>("selector => { const found = document.querySelector(selector); return found.value ?? found.innerText; }", selector);

    /// <summary>The position, kind, text and value of each token that the list has drawn.</summary>
    public Task<string[][]> RowsAsync() => Page.EvaluateExpressionAsync<string[][]>("[...document.querySelectorAll('#tokens .token')].map(row => [...row.children].map(cell => cell.textContent))");

    /// <summary>Waits until an editor paints this text with a highlight.</summary>
    public Task UntilPaintedAsync(string editor, string highlight, string text) => UntilAsync($"""
        [...CSS.highlights.get('{highlight}')].some(range =>
            range.startContainer.parentElement.closest('{editor}') && range.startContainer.data.slice(range.startOffset, range.endOffset) === {JsonSerializer.Serialize(text)})
        """);

    /// <summary>Types at the end of an editor.</summary>
    public async Task TypeAsync(string editor, string text)
    {
        await Page.EvaluateFunctionAsync("area => { area = document.querySelector(area); area.focus(); area.setSelectionRange(area.value.length, area.value.length); }", editor + " textarea");
        await Page.Keyboard.TypeAsync(text);
    }

    public async Task ChooseAsync(string example)
    {
        await Page.EvaluateExpressionAsync("document.getElementById('results-pane').ariaBusy = true");
        await Page.SelectAsync("#examples", example);
        await SettleAsync();
    }

    public async Task ListTriviaAsync(bool isListed)
    {
        await Page.EvaluateFunctionAsync("isListed => { const box = document.getElementById('trivia'); box.checked === isListed || box.click(); }", isListed);
        await SettleAsync();
    }
}
