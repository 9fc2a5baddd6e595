namespace Lexsmith.Package.Tests.Editors;

/// <summary>What <c>lexsmith lsp</c> reports while a spec is typed, and the fixes that it offers.</summary>
[Collection(nameof(Feed))]
public class DiagnosticsTests(Feed feed)
{
    private static readonly (string Wrong, string Fixed)[] Fixes =
    [
        ("keyword if", "keywords if"),
        ("Color = /#[a-f]+/", "token Color = /#[a-f]+/"),
        ("// note", "# note"),
        ("comment \"/*\", \"*/\"", "comment \"/*\" \"*/\""),
        ("symbols + ->", "symbols + \"->\""),
        ("token A = /a/i", "token A = /a/ -> ignorecase"),
        ("token A = \"a\\d\"", "token A = \"a\\\\d\""),
        ("token A = \"abc", "token A = \"abc\""),
        ("word [a-z", "word [a-z]"),
        ("token A = \"a\\", "token A = \"a\\\\\""),
        ("comment //", "comment \"//\""),
        ("comment // -> keep # note", "comment \"//\" -> keep # note"),
        ("comment \"//\" // note", "comment \"//\" # note"),
        ("comment #", "comment \"#\""),
        ("comment --", "comment \"--\""),
        ("comment /* */ -> nested", "comment \"/*\" \"*/\" -> nested"),
        ("comment Note = <!-- -->", "comment Note = \"<!--\" \"-->\""),
        ("quote \"", "quote '\"'"),
        ("quote ' -> doubled", "quote \"'\" -> doubled"),
        ("quote \" -> escape \"\\\\\"", "quote '\"' -> escape \"\\\\\""),
        ("quote \"\"\"", "quote '\"\"\"'"),
        ("quote [ ]", "quote \"[\" \"]\""),
        ("quote '\"' -> escape \\, multiline", "quote '\"' -> escape \"\\\\\", multiline"),
        ("symbols + \" -", "symbols + '\"' -"),
        ("symbols + - * / ( ) ; < > '", "symbols + - * / ( ) ; < > \"'\""),
        ("token Slash = /", "token Slash = \"/\""),
        ("token Open = [", "token Open = \"[\""),
        ("comment “//”", "comment \"//\""),
        ("number → hex", "number -> hex"),
        ("number hex", "number -> hex"),
        ("number -> hex signed", "number -> hex, signed"),
        ("number -> exponant", "number -> exponent"),
        ("number Int = -> nested # note", "number Int = # note"),
        ("number -> nested, hex", "number -> hex"),
        ("number -> hex,\r\n  hex\r\nnewline", "number -> hex\r\nnewline"),
        ("token my-name = \"😀\"", "token MyName = \"😀\""),
        ("token A = \"😀\" -> push Strng\nmode String", "token A = \"😀\" -> push String\nmode String"),
        ("number -> goto Other\r\nnewline", "number -> goto Other\r\nnewline\r\nmode Other\r\n"),
        ("number\nindent", "number\nnewline\nindent"),
        ("symbols ( )\nnumber -> after )", "symbols ( )\nnumber -> after CloseParen"),
        ("import jsn", "import json"),
        ("lexer A\nlexer B\nnumber", "lexer A\nnumber"),
        ("keywords if, else", "keywords if else"),
        ("symbols + # %", "symbols + \"#\" %"),
        ("fragment Digit = [0-9]\ntoken A = /x{Digt}/", "fragment Digit = [0-9]\ntoken A = /x{Digit}/"),
        ("block B = \"|\"", "newline -> trivia\nblock B = \"|\""),
        ("symbols + → -> trivia", "symbols Name = → -> trivia\nsymbols + -> trivia"),
        ("token A = /^a/", "token A = /a/ -> linestart"),
        ("token A = /<.*?>/ -> raw", "token A = /<.*>/ -> raw, shortest"),
        ("token A = /a(?=bc)/", "token A = /a/ -> before /bc/"),
        ("word [\\p{XID_Strat}]", "word [\\p{XID_Start}]"),
        ("comment \"/*\" \"*/\"\ntoken Operator = /[*\\/]+/", "comment \"/*\" \"*/\"\ntoken Operator = /[*\\/]+/ -> allow LEX102"),
    ];

    [Fact]
    public async Task Unsaved_text_is_checked_with_positions_in_UTF16_units()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder(("spec.tokens", "number")));

        await editor.Type("# 😀\r\ntoken A = \"😀😀\" -> trivai\r\nkeywords if if");
        var diagnostics = await editor.Diagnostics();
        Assert.Equal(["token A = \"😀😀\" -> «trivai»", "keywords if «if»"], diagnostics.Select(each => editor.Marked("spec.tokens", each["range"])));
        Assert.Equal([1, 2], diagnostics.Select(each => (int)each["severity"]));
        Assert.Equal("'trivai' is no option. Did you mean 'trivia'?", (string)diagnostics[0]["message"]);

        await editor.Type("# 😀\r\ntoken A = \"😀😀\" -> trivia");
        Assert.Empty(await editor.Problems());
        Assert.Equal(0, await editor.Quit());
    }

    [Fact]
    public async Task A_file_is_checked_with_what_it_imports_and_with_what_imports_it()
    {
        const string Library = "my lib#1/å.tokens";
        await using var editor = await Editor.Start(
            feed.Tool, feed.NewFolder(("spec.tokens", $"lexer L\nimport \"{Library}\"\nfragment D = [0-9]\nnumber -> after Name"), (Library, "token Name = /x{D}/")));

        await editor.Type("token Name = /x{D}/", Library);
        Assert.Empty(await editor.Problems(Library));
        Assert.Empty(await editor.Problems());

        await editor.Type("token Other = /x{D}/\nword [z-a]", Library);
        Assert.Equal(["LEX072 word [«z-a»]"], await editor.Problems(Library));
        Assert.Equal(["LEX019 number -> after «Name»"], await editor.Problems());

        await editor.Close(Library);
        Assert.Empty(await editor.Problems(Library));
        Assert.Empty(await editor.Problems());
    }

    // As in a build: the very name, or else the only one that differs in case.
    [Theory]
    [InlineData("Base.tokens", "base.tokens")]
    [InlineData("LIB/größe.TOKENS", "lib/Größe.tokens")]
    [InlineData("lib/.base.tokens", "Lib/.Base.tokens")]
    public async Task An_import_finds_its_file_in_any_letter_case(string written, string name)
    {
        var spec = $"lexer L\nimport \"{written}\"\nnumber -> after Name";
        var folder = feed.NewFolder(("spec.tokens", spec), (name, "token Name = /x/"));
        await using var editor = await Editor.Start(feed.Tool, folder);

        Assert.Equal("", new Command(feed.Tool, "check", "spec.tokens").In(folder).Succeed());
        await editor.Type(spec + "‸");
        Assert.Empty(await editor.Problems());
        Assert.Equal(name, editor.NameOf((string)Assert.Single(await editor.AskAll("definition"))["uri"]));

        await editor.Type("token Other = /x/", name);
        Assert.Equal(["LEX019 number -> after «Name»"], await editor.Problems());
    }

    [Fact]
    public async Task Of_files_that_differ_only_in_case_an_import_must_name_one_exactly()
    {
        const string Spec = "import \"ab.tokens\"\nimport \"Ab.tokens\"\nnumber -> after Lower";
        var folder = feed.NewFolder(("spec.tokens", Spec), ("ab.tokens", "token Lower = /x/"), ("AB.tokens", "token Lower = /y/"));
        var hasBoth = Directory.GetFiles(folder).Length == 3;
        await using var editor = await Editor.Start(feed.Tool, folder);

        await editor.Type(Spec);

        Assert.Equal(hasBoth ? ["LEX022 import «\"Ab.tokens\"»"] : [], await editor.Problems());
        Assert.Equal(hasBoth, new Command(feed.Tool, "check", "spec.tokens").In(folder).Run().Output.Contains("(2,8): error LEX022"));
    }

    [Fact]
    public async Task The_first_fix_of_a_mistake_leaves_a_clean_spec()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());
        var outcomes = new List<(string, string)>();
        foreach (var (wrong, _) in Fixes)
        {
            await editor.Type(wrong);
            var actions = await editor.AskAll("codeAction", (await editor.Diagnostics())[0]["range"]);
            var mended = Editor.Apply(wrong, actions.FirstOrDefault()?["edit"]["changes"][0].AsArray() ?? []);

            await editor.Type(mended);
            outcomes.Add((wrong, string.Join(" ! ", [mended, .. await editor.Problems()])));
        }

        Assert.Empty(outcomes.Except(Fixes).Select(each => each.Item2));
    }

    [Fact]
    public async Task An_ANTLR_rule_is_one_mistake_that_says_what_it_is()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());

        await editor.Type("symbols : ;\nSEMI : ';' ; // it's one\nnumber\nfragment D\n  : [0-9]\n  | '_'\n  ;\nword : SEMI+ ;\nmode Tag : Main # not;");
        var diagnostics = await editor.Diagnostics();

        Assert.Equal(
            ["«SEMI : ';' ;» // it's one", "«fragment D\n  : [0-9]\n  | '_'\n  ;»", "«word : SEMI+ ;»"],
            diagnostics.Where(each => (int)each["severity"] == 1).Select(each => editor.Marked("spec.tokens", each["range"])));
        Assert.Contains("'grammar Name;'", (string)diagnostics[0]["message"]);
    }

    [Fact]
    public async Task A_spec_past_the_limits_holds_up_neither_requests_nor_the_next_text()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());
        var huge = "token Trap = /[ab]*a[ab]{24}/\n" + string.Concat(Enumerable.Range(0, 5000).Select(number => $"keywords k{number}\n"));

        await editor.Type(huge);
        Assert.Equal(5001, (await editor.AskAll("documentSymbol")).Count);
        await editor.Type("nuber");
        Assert.Equal(["LEX001 «nuber»"], await editor.Problems());
    }

    [Fact]
    public async Task Every_request_is_answered_at_every_keystroke()
    {
        string[] requests = ["completion", "hover", "definition", "references", "codeAction", "documentSymbol"];
        const string Spec = "block B = /<(?<t>😀)/ \"{}\" -> after B,\n pop\nword {F} [\\p{L}] #\nmode M : M\nfragment F = /{F}\\\n... '\nimport \"\"";
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());
        foreach (var typed in Enumerable.Range(0, Spec.Length + 1).Select(length => Spec[..length]).Where(typed => typed is not [.., '\uD83D']))
        {
            await editor.Type(typed + "‸");
            await Task.WhenAll(requests.Select(request => editor.Ask(request)));
            Assert.All(await editor.Diagnostics(), each => Assert.StartsWith("LEX", (string)each["code"]));
        }
    }
}
