namespace Lexsmith.Playground.Tests;

[Collection(nameof(Site))]
public class PageTests(Site site)
{
    private const string Words = "whitespace [ \\n]\nword [a-z]\nnumber -> hex\nquote '\"' -> escape \"\\\\\"\n";

    [BrowserFact]
    public async Task Typing_on_either_side_gives_colours_tokens_and_values()
    {
        var tab = await site.ShowAsync(Words, "if ");
        await tab.TypeAsync("#input", "0x1F \"a\\u0021\"");
        await tab.TypeAsync("#spec", "keywords if");
        await tab.SettleAsync();

        Assert.Equal([["1:1", "IfKeyword", "if", "if"], ["1:4", "Number", "0x1F", "31"], ["1:9", "String", "\"a\\u0021\"", "a!"]], await tab.RowsAsync());
        await tab.UntilPaintedAsync("#input", "blue", "if");
        await tab.UntilPaintedAsync("#spec", "blue", "keywords");
    }

    [BrowserFact]
    public async Task An_error_is_shown_in_place_and_its_fix_mends_it()
    {
        var tab = await site.ShowAsync(Words, "if x");
        await tab.TypeAsync("#spec", "keyword if");
        await tab.SettleAsync();

        Assert.StartsWith("Line 5, error LEX001", await tab.TextAsync("#problems"));
        await tab.UntilPaintedAsync("#spec", "error", "keyword");
        Assert.Equal("2 tokens · from the last spec that compiled", await tab.TextAsync("#input-status"));

        await tab.Page.ClickAsync("#problems .fix");
        await tab.SettleAsync();

        Assert.Equal((Words + "keywords if", ""), (await tab.TextAsync("#spec textarea"), await tab.TextAsync("#problems")));
        Assert.Equal("IfKeyword", (await tab.RowsAsync())[0][1]);
    }

    [BrowserFact]
    public async Task The_keyboard_reaches_a_token_its_rule_and_the_generated_code()
    {
        var tab = await site.ShowAsync("lexer Mine\n" + Words + "keywords if", "x if");
        await tab.Page.FocusAsync("#input textarea");
        await PressAsync("Tab", "Tab", "Tab", "ArrowDown");
        Assert.Contains("as long, but a literal ranks before 'word'", await tab.TextAsync("#why"));

        await PressAsync("Tab", "Tab", "Tab", "Enter");
        Assert.Equal("word [a-z]", await tab.Page.EvaluateExpressionAsync<string>("(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd))(document.activeElement)"));

        await PressAsync("Tab", "Tab", "Tab", "ArrowRight");
        Assert.Contains("public partial class Mine", await tab.TextAsync("#code textarea"));
        await tab.UntilPaintedAsync("#code", "blue", "class");
        await PressAsync("Home");

        async Task PressAsync(params string[] keys)
        {
            foreach (var key in keys)
            {
                await tab.Page.Keyboard.PressAsync(key);
                await tab.SettleAsync();
            }
        }
    }

    [BrowserFact]
    public async Task A_link_carries_both_texts_to_a_new_tab_and_only_the_sites_files_are_asked_for()
    {
        var tab = await site.ShowAsync(Words + "newline\n", "a\r\nb\r😀");
        await tab.TypeAsync("#spec", "ordinary # größe");
        await tab.TypeAsync("#input", "é");
        await tab.SettleAsync();
        await tab.Page.EvaluateExpressionAsync("navigator.clipboard.writeText = async text => window.copied = text");
        await tab.Page.ClickAsync("#share");
        await tab.UntilAsync("window.copied");
        var (link, rows) = (await tab.Page.EvaluateExpressionAsync<string>("window.copied"), await tab.RowsAsync());

        var other = await site.OpenAsync(link);

        Assert.Equal(Words + "newline\nordinary # größe", await other.TextAsync("#spec textarea"));
        Assert.Equal(["a", @"\r\n", "b", @"\r", "😀", "é"], rows.Select(row => row[2]));
        Assert.Equal(rows, await other.RowsAsync());
        Assert.All(site.Requests, request => Assert.True(Path.Exists(request.Replace("GET /some/folder", site.Folder)), request));
        await other.Page.CloseAsync();
    }

    [BrowserFact]
    public async Task A_pasted_grammar_gives_tokens_and_converts_to_a_spec_with_the_same()
    {
        var tab = await site.ShowAsync("", "1+23");
        await tab.Page.FocusAsync("#spec textarea");
        await tab.Page.Keyboard.SendCharacterAsync("grammar Sum;\nsum : INT '+' INT ;\nINT : [0-9]+ ;");
        await tab.SettleAsync();
        await tab.UntilPaintedAsync("#spec", "blue", "grammar");
        Assert.Equal(["INT", "T__0", "INT"], (await tab.RowsAsync()).Select(row => row[1]));

        await tab.Page.ClickAsync("#convert");
        await tab.UntilAsync("document.querySelector('#spec textarea').value.includes('lexer SumLexer')");
        await tab.SettleAsync();
        Assert.Equal(["INT", "T__0", "INT"], (await tab.RowsAsync()).Select(row => row[1]));

        await tab.Page.EvaluateExpressionAsync("history.back()");
        await tab.UntilAsync("document.querySelector('#spec textarea').value.startsWith('grammar Sum;')");
    }

    [BrowserFact]
    public async Task A_damaged_link_says_so_and_loses_nothing()
    {
        var tab = await site.ShowAsync(Words, "kept");
        await tab.Page.EvaluateFunctionAsync("hash => location.hash = hash", Tab.Fragment("number", "1 2 3")[..^6]);
        await tab.UntilAsync("!document.getElementById('notice').hidden");

        Assert.StartsWith("This link could not be read.", await tab.TextAsync("#notice"));
        Assert.Equal("kept", await tab.TextAsync("#input textarea"));
    }

    [BrowserFact]
    public async Task Markup_in_a_spec_an_input_or_a_link_stays_text()
    {
        const string Markup = "</textarea></pre><img class=made src=x onerror=alert(1)><script class=made>alert(2)</script>&lt;";
        var tab = await site.ShowAsync($"token Tag = \"{Markup}\"\ntoken Bad = \"!\" -> error \"{Markup}\"\nordinary", Markup + "!\u202E");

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

    [BrowserFact]
    public async Task Of_100_KB_of_input_only_what_is_in_view_is_drawn()
    {
        const int Lines = 5000;
        foreach (var lineEnd in new[] { "\n", " " })
        {
            var tab = await site.ShowAsync(Words, string.Concat(Enumerable.Repeat("some 12 \"and\" 0x1F z" + lineEnd, Lines)));
            await tab.TypeAsync("#input", "777");
            await tab.SettleAsync();
            await tab.UntilPaintedAsync("#input", "yellow", "777");

            Assert.Equal("25,001 tokens", await tab.TextAsync("#input-status"));
            Assert.Equal(["Number", "777", "777"], (await tab.RowsAsync())[^1][1..]);
            Assert.InRange(await tab.Page.EvaluateExpressionAsync<int>("document.querySelectorAll('*').length + [...CSS.highlights.values()].reduce((sum, each) => sum + each.size, 0)"), 100, Lines);
        }
    }

    [BrowserFact]
    public async Task A_spec_past_the_limits_gets_its_error_and_an_edit_need_not_wait_for_that()
    {
        var (tab, ended) = (await site.ShowAsync("", "ab"), new TaskCompletionSource());
        tab.Page.WorkerDestroyed += (_, _) => ended.TrySetResult();
        await tab.Page.FocusAsync("#spec textarea");
        await tab.Page.Keyboard.SendCharacterAsync("token A = /(a?){30000}b/");
        await tab.UntilAsync("document.getElementById('spec-status').textContent.startsWith('Compiling')");

        // The spec is coloured meanwhile, by the other worker. The clock is put forward, so that the page need not wait before it ends the compile.
        await tab.UntilPaintedAsync("#spec", "cyan", "A");
        await tab.Page.EvaluateExpressionAsync("{ const now = performance.now.bind(performance); performance.now = () => now() + 60_000; document.activeElement.select(); }");
        await tab.Page.Keyboard.SendCharacterAsync("word [ab]");
        await tab.SettleAsync();
        await ended.Task.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal("Word", Assert.Single(await tab.RowsAsync())[1]);

        await tab.FollowAsync("token A = /[ab]*a[ab]{30}/", "ab");
        Assert.Matches("^Line 1, error LEX110.*states", await tab.TextAsync("#problems"));
    }

    [BrowserFact]
    public async Task A_narrow_window_needs_no_sideways_scrolling()
    {
        var tab = await site.ShowAsync(Words + "keyword " + new string('x', 300), new string('y', 300));
        var wide = tab.Page.Viewport;
        await tab.Page.SetViewportAsync(new() { Width = 340, Height = 700 });
        var width = await tab.Page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth");
        await tab.Page.SetViewportAsync(wide);

        Assert.InRange(width, 320, 340);
    }
}
