using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

/// <summary>Editing keeps a text as it is, and fixes mend it.</summary>
[Collection(nameof(Site))]
public class EditingTests(Site site)
{
    private const string Lines = "word [a-z]\nnewline";

    [Theory, InChromium, InFirefox]
    public async Task Typing_in_a_file_keeps_its_line_ends(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Lines, "");
        await tab.OpenFileAsync("input", @"'a\r\nb\r\n'");
        await tab.UntilAsync("document.getElementById('input-status').textContent === '4 tokens'");

        await tab.Page.FocusAsync("#input textarea");
        await tab.PressAsync("End", "x", "Enter", "y", "Home");

        Assert.Equal(@"ax \r\n y \r\n b \r\n", await TextsAsync(tab));
        Assert.Contains("At 2:1", await tab.TextAsync("#why"));
    }

    [Theory, InChromium, InFirefox]
    public async Task Mixed_line_ends_outlast_editing_and_undoing(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Lines, "\uFEFFa\r\nb\rc\nd");
        await tab.Page.FocusAsync("#input textarea");

        await tab.PressAsync("ArrowDown", "End", "x", "Home");
        Assert.Equal(@"a \r\n bx \r c \n d", await TextsAsync(tab));
        await tab.UntilPaintedAsync("#input", "chosen-mark", "bx");

        await tab.PressAsync("Control+a", "Backspace", "Control+z");
        Assert.Equal(@"a \r\n bx \r c \n d", await TextsAsync(tab));
        await tab.PressAsync("Control+z");
        Assert.Equal(@"a \r\n b \r c \n d", await TextsAsync(tab));
        Assert.StartsWith("\uFEFFa", await tab.EditorTextAsync("#input"), StringComparison.Ordinal);
    }

    [Theory, InChromium, InFirefox]
    public async Task A_fix_gives_a_right_spec_and_is_undone_in_one_step(SupportedBrowser browser)
    {
        (string Wrong, string Fixed)[] fixes =
        [
            ("token A = /^a/", "token A = /a/ -> linestart"),
            ("number\r\nsymbols + → -> trivia\r\n", "number\nsymbols Name = → -> trivia\nsymbols + -> trivia\n"),
            ("comment //", "comment \"//\""),
            ("quote \"", "quote '\"'"),
            ("// rules\nsum : ID '+' ID ;\nID\n  : [a-z]+\n  ;", "grammar Rules;\n// rules\nsum : ID '+' ID ;\nID\n  : [a-z]+\n  ;"),
            ("A : 'a' -> pushMode(M) ;\nmode M;\nB : 'b' -> popMode ;", "lexer grammar Rules;\nA : 'a' -> pushMode(M) ;\nmode M;\nB : 'b' -> popMode ;"),
        ];
        foreach (var (wrong, mended) in fixes)
        {
            var tab = await site.ShowAsync(browser, wrong, "a");

            await tab.ClickAsync("#problems .fix");
            Assert.Equal((mended, ""), ((await tab.EditorTextAsync("#spec")).ReplaceLineEndings("\n"), await tab.TextAsync("#problems")));

            await tab.PressAsync("Control+z");
            Assert.Equal(wrong, await tab.EditorTextAsync("#spec"));
        }
    }

    private static async Task<string> TextsAsync(Tab tab) => string.Join(' ', (await tab.RowsAsync()).Select(row => row[2]));
}
