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

    public static async Task<Tab> OpenAsync(IBrowser browser)
    {
        var tab = new Tab(await browser.NewPageAsync());
        await tab.Page.SetViewportAsync(new() { Width = 1280, Height = 900 });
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

    public Task<string> TextAsync(string selector) => Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).innerText", selector);

    /// <summary>The expression for the Monaco editor inside an element.</summary>
    public static string Editor(string selector) => $"monaco.editor.getEditors().find(editor => editor.getContainerDomNode().matches('{selector}'))";

    public Task<string> EditorTextAsync(string editor) => Page.EvaluateExpressionAsync<string>($"{Editor(editor)}.getValue()");

    /// <summary>Presses keys one after another. A key may have modifiers, as in <c>Control+z</c>.</summary>
    public async Task PressAsync(params string[] chords)
    {
        foreach (var keys in chords.Select(chord => chord.Split('+')))
        {
            foreach (var key in keys)
            {
                await Page.Keyboard.DownAsync(key);
            }

            foreach (var key in Enumerable.Reverse(keys))
            {
                await Page.Keyboard.UpAsync(key);
            }

            await SettleAsync();
        }
    }

    public async Task ClickAsync(string selector)
    {
        await Page.ClickAsync(selector);
        await SettleAsync();
    }

    /// <summary>Puts a text in place of all that an editor has, in one edit.</summary>
    public Task PasteAsync(string editor, string text) => Page.EvaluateExpressionAsync($$"""
        {
            const editor = {{Editor(editor)}};
            editor.setSelection(editor.getModel().getFullModelRange());
            editor.trigger('keyboard', 'paste', { text: {{JsonSerializer.Serialize(text)}} });
        }
        """);

    /// <summary>Chooses a file for a pane's Open button. <paramref name="content"/> is an expression, so that megabytes need not be sent.</summary>
    public Task OpenFileAsync(string pane, string content) => Page.EvaluateExpressionAsync($$"""
        {
            const [chooser, chosen] = [document.getElementById('{{pane}}-file'), new DataTransfer()];
            chosen.items.add(new File([{{content}}], 'chosen.txt'));
            chooser.files = chosen.files;
            void chooser.dispatchEvent(new Event('change'));
        }
        """);

    /// <summary>Presses the Save buttons in an element, and gives the files that the browser is handed.</summary>
    public Task<Dictionary<string, string>> SaveAllAsync(string selector) => ReadObjectAsync($$"""
        (async () => {
            const saved = [];
            const original = URL.createObjectURL;
            let blob;
            URL.createObjectURL = made => (blob = made, 'blob:');
            HTMLAnchorElement.prototype.click = function () { saved.push(blob.text().then(text => [this.download, text])); };
            document.querySelectorAll('{{selector}} [aria-label^=Save]').forEach(button => button.click());
            delete HTMLAnchorElement.prototype.click;
            URL.createObjectURL = original;
            return Object.fromEntries(await Promise.all(saved));
        })()
        """);

    /// <summary>The object of strings that an expression promises. The driver for Firefox would lose its members.</summary>
    public async Task<Dictionary<string, string>> ReadObjectAsync(string promise) =>
        JsonSerializer.Deserialize<Dictionary<string, string>>(await Page.EvaluateExpressionAsync<string>($"{promise}.then(JSON.stringify)"));

    /// <summary>What is on the clipboard, as pasting it shows.</summary>
    public async Task<string> ClipboardAsync()
    {
        await Page.EvaluateExpressionAsync("window.scratch = document.body.appendChild(document.createElement('textarea')), scratch.focus()");
        await PressAsync("Control+v");
        return await Page.EvaluateExpressionAsync<string>("scratch.remove(), scratch.value");
    }

    /// <summary>The position, kind, text and value of each token that the list has drawn.</summary>
    public Task<string[][]> RowsAsync() => Page.EvaluateExpressionAsync<string[][]>("[...document.querySelectorAll('#tokens .token')].map(row => [...row.children].map(cell => cell.textContent))");

    /// <summary>Waits until an editor shows this text in an element of this class.</summary>
    public Task UntilPaintedAsync(string editor, string className, string text) =>
        UntilAsync($"[...document.querySelectorAll('{editor} .view-line .{className}')].some(span => span.textContent === {JsonSerializer.Serialize(text)})");

    /// <summary>Types at the end of an editor.</summary>
    public async Task TypeAsync(string editor, string text)
    {
        await Page.EvaluateExpressionAsync($"{Editor(editor)}.focus(), {Editor(editor)}.trigger('keyboard', 'cursorBottom')");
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
