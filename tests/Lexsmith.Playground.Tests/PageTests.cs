using PuppeteerSharp;

namespace Lexsmith.Playground.Tests;

[Collection(nameof(Site))]
public class PageTests(Site site)
{
    private const string Words = "whitespace [ \\n]\nword [a-z]\nnumber -> hex\nquote '\"' -> escape \"\\\\\"\n";

    [Theory, InChromium, InFirefox]
    public async Task Typing_on_either_side_gives_colours_tokens_and_values(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Words, "if ");
        await tab.TypeAsync("#input", "0x1F \"a\\u0021\"");
        await tab.TypeAsync("#spec", "keywords if");
        await tab.SettleAsync();

        Assert.Equal([["1:1", "IfKeyword", "if", "if"], ["1:4", "Number", "0x1F", "31"], ["1:9", "String", "\"a\\u0021\"", "a!"]], await tab.RowsAsync());
        await tab.UntilPaintedAsync("#input", "blue", "if");
        await tab.UntilPaintedAsync("#spec", "blue", "keywords");
    }

    [Theory, InChromium, InFirefox]
    public async Task An_error_is_shown_in_place_and_its_fix_mends_it(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Words, "if x");
        await tab.TypeAsync("#spec", "keyword if");
        await tab.SettleAsync();

        Assert.StartsWith("Line 5, error LEX001", await tab.TextAsync("#problems"));
        await tab.UntilPaintedAsync("#spec", "error-mark", "keyword");
        Assert.Equal("2 tokens · from the last spec that compiled", await tab.TextAsync("#input-status"));

        await tab.Page.ClickAsync("#problems .fix");
        await tab.SettleAsync();

        Assert.Equal((Words + "keywords if", ""), (await tab.EditorTextAsync("#spec"), await tab.TextAsync("#problems")));
        Assert.Equal("IfKeyword", (await tab.RowsAsync())[0][1]);
    }

    [Theory, InChromium, InFirefox]
    public async Task The_keyboard_reaches_a_token_its_rule_and_the_generated_code(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "lexer Mine\n" + Words + "keywords if", "x if");
        await tab.Page.FocusAsync("#input textarea");
        await tab.PressAsync("Tab", "Tab", "Tab", "ArrowDown");
        Assert.Contains("as long, but a literal ranks before 'word'", await tab.TextAsync("#why"));

        await tab.PressAsync("Tab", "Tab", "Tab", "Enter");
        Assert.Equal("word [a-z]", await tab.Page.EvaluateExpressionAsync<string>(
            $"(editor => editor.getModel().getValueInRange(editor.getSelection()))({Tab.Editor("#spec")})"));

        await tab.PressAsync("Tab", "Tab", "Tab", "ArrowRight");
        Assert.Contains("public partial class Mine", await tab.EditorTextAsync("#code"));
        await tab.UntilAsync("document.querySelector('#code .view-line .grey')");
    }

    [Theory, InChromium]
    public async Task A_link_carries_both_texts_to_a_new_tab_and_only_the_sites_files_are_asked_for(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Words + "newline\n", "a\r\nb\r😀");
        await tab.TypeAsync("#spec", "ordinary # größe");
        await tab.TypeAsync("#input", "é");
        await tab.SettleAsync();
        await tab.Page.ClickAsync("#share");
        await tab.UntilAsync("document.getElementById('share').textContent === 'Copied'");
        var (link, rows) = (await tab.ClipboardAsync(), await tab.RowsAsync());

        var other = await site.OpenAsync(browser, link);

        Assert.Equal(Words + "newline\nordinary # größe", await other.EditorTextAsync("#spec"));
        Assert.Equal(["a", @"\r\n", "b", @"\r", "😀", "é"], rows.Select(row => row[2]));
        Assert.Equal(rows, await other.RowsAsync());
        Assert.All(site.Requests, request => Assert.True(Path.Exists(request.Replace("GET /some/folder", site.Folder)), request));
        await other.Page.CloseAsync();
    }

    [Theory, InChromium]
    public async Task A_pasted_grammar_gives_tokens_and_converts_to_a_spec_with_the_same(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "", "1+23");
        await tab.PasteAsync("#spec", "grammar Sum;\nsum : INT '+' INT ;\nINT : [0-9]+ ;");
        await tab.SettleAsync();
        await tab.UntilPaintedAsync("#spec", "blue", "grammar");
        Assert.Equal(["INT", "T__0", "INT"], (await tab.RowsAsync()).Select(row => row[1]));

        await tab.Page.ClickAsync("#convert");
        await tab.UntilAsync(Tab.Editor("#spec") + ".getValue().includes('lexer SumLexer')");
        await tab.SettleAsync();
        Assert.Equal(["INT", "T__0", "INT"], (await tab.RowsAsync()).Select(row => row[1]));

        await tab.Page.EvaluateExpressionAsync("history.back()");
        await tab.UntilAsync(Tab.Editor("#spec") + ".getValue().startsWith('grammar Sum;')");
    }

    [Theory, InChromium, InFirefox]
    public async Task A_damaged_link_says_so_and_loses_nothing(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Words, "kept");
        await tab.Page.EvaluateFunctionAsync("hash => location.hash = hash", Tab.Fragment("number", "1 2 3")[..^6]);
        await tab.UntilAsync("!document.getElementById('notice').hidden");

        Assert.StartsWith("This link could not be read.", await tab.TextAsync("#notice"));
        Assert.Equal("kept", await tab.EditorTextAsync("#input"));
    }

    [Theory, InChromium]
    public async Task Markup_in_a_spec_an_input_or_a_link_stays_text(SupportedBrowser browser)
    {
        const string Markup = "</textarea></pre><img class=made src=x onerror=alert(1)><script class=made>alert(2)</script>&lt;";
        var tab = await site.ShowAsync(browser, $"token Tag = \"{Markup}\"\ntoken Bad = \"!\" -> error \"{Markup}\"\nordinary", Markup + "!\u202E");

        Assert.Equal([Markup, "!", @"\u202E"], (await tab.RowsAsync()).Select(row => row[2]));
        Assert.Equal(Markup, (await tab.RowsAsync())[1][3]);
        Assert.Contains(Markup, await tab.TextAsync("#why"));
        await tab.Page.ClickAsync("#code-tab");
        await tab.SettleAsync();
        await tab.Page.ClickAsync("#tokens-tab");
        await tab.TypeAsync("#spec", "\nimport \"<b class=made>\"");
        await tab.SettleAsync();

        Assert.Contains("<b class=made>", await tab.TextAsync("#problems"));
        Assert.Empty(await tab.Page.QuerySelectorAllAsync(".made"));
    }

    [Theory, InChromium, InFirefox]
    public async Task Of_100_KB_of_input_only_what_is_in_view_is_drawn(SupportedBrowser browser)
    {
        const int Lines = 5000;
        foreach (var lineEnd in new[] { "\n", " " })
        {
            var tab = await site.ShowAsync(browser, Words, string.Concat(Enumerable.Repeat("some 12 \"and\" 0x1F z" + lineEnd, Lines)));
            await tab.TypeAsync("#input", "777");
            await tab.SettleAsync();
            await tab.UntilPaintedAsync("#input", "yellow", "777");

            Assert.Equal("25,001 tokens", await tab.TextAsync("#input-status"));
            Assert.Equal(["Number", "777", "777"], (await tab.RowsAsync())[^1][1..]);
            Assert.InRange(await tab.Page.EvaluateExpressionAsync<int>("document.querySelectorAll('*').length"), 100, Lines);
        }
    }

    // Browsers cut an element off at 18 to 34 million pixels, and a row has 26.
    [Theory, InChromium, InFirefox]
    public async Task The_list_reaches_the_last_of_more_tokens_than_a_browser_has_room_for(SupportedBrowser browser)
    {
        const string LastIsInView = """
            (row => row?.children[2].textContent === '9' && Math.abs(row.getBoundingClientRect().bottom - tokens.getBoundingClientRect().bottom) < 10)
            (document.querySelector('#tokens .token:last-child'))
            """;
        var tab = await site.ShowAsync(browser, "number\nsymbols , ;\nnewline", "");
        await tab.OpenFileAsync("input", "('1,'.repeat(49) + '1\\n').repeat(14_000) + '9'");
        await tab.UntilAsync("document.getElementById('input-status').textContent === '1,400,001 tokens'");

        await tab.Page.FocusAsync("#tokens");
        await tab.PressAsync("End");
        await tab.UntilAsync(LastIsInView);
        await tab.PressAsync("Home");
        Assert.Equal("1:1", (await tab.RowsAsync())[0][0]);
        await tab.Page.EvaluateExpressionAsync("tokens.scrollTop = tokens.scrollHeight");
        await tab.UntilAsync(LastIsInView);
    }

    [Theory, InChromium]
    public async Task A_spec_past_the_limits_gets_its_error_and_an_edit_need_not_wait_for_that(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, "", "ab");
        await tab.Page.EvaluateExpressionAsync(
            "{ const { terminate } = Worker.prototype; void (Worker.prototype.terminate = function () { window.ended = true; terminate.call(this); }); }");
        await tab.PasteAsync("#spec", "token A = /(a?){30000}b/");
        await tab.UntilAsync("document.getElementById('spec-status').textContent.startsWith('Compiling')");

        // The spec is coloured meanwhile, by the other worker. The clock is put forward, so that the page need not wait before it ends the compile.
        await tab.UntilPaintedAsync("#spec", "cyan", "A");
        await tab.Page.EvaluateExpressionAsync("{ const now = performance.now.bind(performance); void (performance.now = () => now() + 60_000); }");
        await tab.PasteAsync("#spec", "word [ab]");
        await tab.SettleAsync();
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>("window.ended"));
        Assert.Equal("Word", Assert.Single(await tab.RowsAsync())[1]);

        await tab.FollowAsync("token A = /[ab]*a[ab]{30}/", "ab");
        Assert.Matches("^Line 1, error LEX110.*states", await tab.TextAsync("#problems"));
    }

    [Theory, InChromium, InFirefox]
    public async Task A_narrow_window_needs_no_sideways_scrolling_and_has_a_message_in_view(SupportedBrowser browser)
    {
        var tab = await site.ShowAsync(browser, Words + "keyword " + new string('x', 300), new string('y', 300));
        var wide = tab.Page.Viewport;
        await tab.Page.SetViewportAsync(new() { Width = 340, Height = 700 });
        var width = await tab.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth");

        await tab.Page.EvaluateExpressionAsync("scrollTo(0, document.body.scrollHeight)");
        await tab.OpenFileAsync("input", "'x'.repeat(3 << 20)");
        await tab.UntilAsync("document.getElementById('notice').innerText.includes('larger than 2 MB')");
        var tops = await tab.Page.EvaluateExpressionAsync<double[]>("[scrollY, document.getElementById('notice').getBoundingClientRect().top]");
        await tab.Page.SetViewportAsync(wide);

        Assert.InRange(width, 320, 340);
        Assert.InRange(tops[0], 200, 2000);
        Assert.InRange(tops[1], 0, 100);
    }
}
