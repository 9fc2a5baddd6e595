using System.Text.Json.Nodes;
using StreamJsonRpc;

namespace Lexsmith.Package.Tests.Editors;

/// <summary>Completion, hover, navigation and renaming by <c>lexsmith lsp</c>.</summary>
[Collection(nameof(Feed))]
public class AssistanceTests(Feed feed)
{
    [Fact]
    public async Task Completion_offers_what_fits_the_place()
    {
        const string Above = "import \"lib.tokens\"\nkeywords if -> is Flow\nmode Tag\n";
        (string Typed, string Offered, string NotOffered)[] cases =
        [
            ("‸", "token block hide", "push"),
            ("key‸", "keywords", "Tag"),
            ("quote \"😀\" -> ‸", "escape after trivia", "nested token"),
            ("comment \"#\" -> trivia,\n  ‸", "nested push", "trivia keep more"),
            ("number -> push ‸", "Main Tag", "Flow"),
            ("mode Inner : T‸", "Main Tag", "Inner"),
            ("number -> after IfKeyword ‸", "Name IfKeyword String Flow Literal", "Tag Letter"),
            ("hide ‸", "Name IfKeyword", "Flow"),
            ("number -> is ‸", "Flow Keyword", "Name"),
            ("token A = /a{‸", "Letter", "Name"),
            ("token A = /a{Le‸}/ -> raw", "Letter", "raw"),
            ("word ‸", "{Letter}", "Letter"),
            ("word [\\p{XI‸", "XID_Start Lu Script=Han", "Letter"),
            ("import ‸", "json csharp", "Main"),
            ("number -> allow ‸", "LEX102", "LEX001"),
            ("number -> linestart ‸", "blanks", "Main"),
            ("number # ‸", "", "token hex"),
            ("keywords ‸", "", "token Name"),
        ];
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder(("lib.tokens", "import json\nfragment Letter = [a-z]\ntoken Name = /{Letter}+/")));
        foreach (var (typed, offered, notOffered) in cases)
        {
            await editor.Type(Above + typed);
            var labels = (await editor.AskAll("completion")).Select(item => (string)item["label"]).ToList();
            Assert.Equal((typed, offered), (typed, string.Join(" ", $"{offered} {notOffered}".Split(' ').Where(labels.Contains))));
        }

        await editor.Type("token A = /😀\\p{Script=H‸}/");
        var han = (await editor.AskAll("completion")).Single(item => (string)item["label"] == "Script=Han");
        Assert.Equal("token A = /😀\\p{Script=Han}/", Editor.Apply(editor.TextOf("spec.tokens"), [han["textEdit"]]));
    }

    [Fact]
    public async Task Hover_gives_a_meaning_or_a_kind_with_examples()
    {
        (string Typed, string Shown)[] cases =
        [
            ("in‸dent", "**indent**: Gives Indent and Dedent tokens where the indentation of lines changes.\n\nAs in `indent`"),
            ("number -> h‸ex", "**hex**: 0x1F is a number too.\n\nAs in `-> hex`"),
            ("token Hex‸ = /0x[1f]+/ -> is Literal", "Kind `Hex` (`Literal`). Examples: `0xf`, `0x1`, `0xff`, `0xf1`"),
            ("keywords a\nword [a‸b]", "Kind `Word`. Examples: `b`, `aa`, `ab`, `aaa`"),
            ("token T = /<.‸*>/ -> shortest\ntoken U = /<[^>]+>/ -> linestart", "Kind `T`. Examples: `<>`, `<a>`, `<A>`, `<aa>`"),
            ("symbols + =‸=", "Kind `EqualEqual` (`Symbol`). Examples: `==`"),
            ("quote \"`‸\"", "Kind `String` (`Literal`). Examples: ``` `` ```, `` `a` ``"),
            ("fence Long = \"[{}[\" \"]{}]\" /‸=?/", "Kind `Long` (`Literal`). Examples: `[[a]]`, `[=[a]=]`"),
            ("fragment D = [0-9]\ntoken A = /{‸D}/", "`fragment D = [0-9]`"),
            ("symbols + -\nnumber -> after Sym‸bol", "`Symbol` is built in.\n\nThe category has `Plus` and `Minus`."),
            ($"token A = /{new string('(', 60)}a{string.Concat(Enumerable.Repeat(")*", 60))}b/\ntoken ‸B = /a+c/", "Kind `B`. Examples: `ac`, `aac`, `aaac`, `aaaac`"),
            ("number # h‸ex", null),
        ];
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());
        foreach (var (typed, shown) in cases)
        {
            await editor.Type(typed);
            Assert.Equal(shown, (string)(await editor.Ask("hover"))?["contents"]["value"]);
        }
    }

    [Fact]
    public async Task Definitions_and_references_are_found_across_imports()
    {
        const string Spec = "lexer L\nimport \"a lib.tokens\"\nimport json\nfragment D = [0-7]\ntoken A = /😀{D}/ -> after IfKeyword Name Colon, push Tag";
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder(("a lib.tokens", "keywords do if\nfragment D = [0-9]\ntoken Name = /x{D}/\nmode Tag")));
        string Show(JsonNode location) => editor.Marked(editor.NameOf((string)location["uri"]), location["range"]);
        async Task<IEnumerable<string>> Definitions(string before)
        {
            await editor.Type(Spec.Replace(before, before + "‸"));
            return (await editor.AskAll("definition")).Select(Show);
        }

        Assert.Equal(["keywords do «if»"], await Definitions("IfKey"));
        Assert.Equal(["mode «Tag»"], await Definitions("push T"));
        Assert.Equal(["fragment «D» = [0-7]"], await Definitions("😀{"));
        Assert.Equal(["import «json»"], await Definitions("Col"));
        Assert.Equal(["«»keywords do if"], await Definitions("\"a l"));

        await editor.Type(Spec.Replace("Name", "Na‸me"));
        var references = await editor.AskAll("references");
        Assert.Equal(["token A = /😀{D}/ -> after IfKeyword «Name» Colon, push Tag", "token «Name» = /x{D}/"], references.Select(Show));
    }

    [Fact]
    public async Task Renaming_reaches_every_spec_that_shares_the_name_or_is_refused()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder(
            ("lib.tokens", "word [a-z]\nfragment D = [0-9]\ntoken N = /{D}+/"),
            ("sub/other.tokens", "lexer Other\nimport \"../lib.tokens\"\nremove Word"),
            ("apart.tokens", "lexer Apart\nimport json\nword [a-z]")));
        async Task<string> Rename(string typed, string name)
        {
            await editor.Type("import \"lib.tokens\"\n" + typed);
            var changes = (await editor.Ask("rename", name))["changes"].AsObject();
            return string.Join(" | ", changes.OrderBy(each => editor.NameOf(each.Key)).Select(each => Editor.Apply(editor.TextOf(editor.NameOf(each.Key)), each.Value.AsArray())));
        }

        Assert.Equal(
            "word Name = [a-z]\nfragment D = [0-9]\ntoken N = /{D}+/ | import \"lib.tokens\"\nsymbols + -> after Name | lexer Other\nimport \"../lib.tokens\"\nremove Name",
            await Rename("symbols + -> after Wo‸rd", "Name"));
        Assert.Equal("import \"lib.tokens\"\nfragment Odd = [13]\nword {Odd} [\\p{D}]", await Rename("fragment D = [13]\nword {‸D} [\\p{D}]", "Odd"));
        Assert.Equal("import \"lib.tokens\"\nblock Doc = \"|\" -> notafter DocStart Doc", await Rename("block ‸B = \"|\" -> notafter BStart B", "Doc"));
        Assert.Equal("import \"lib.tokens\"\nmode B -> unclosed \"A\"\ntoken A = \"a\" -> push B\nmode C : B", await Rename("mode ‸A -> unclosed \"A\"\ntoken A = \"a\" -> push A\nmode C : A", "B"));

        (string Typed, string Name, string Reason)[] refused =
        [
            ("hide W‸ord", "N", "in use"),
            ("hide W‸ord", "a b", "no C# identifier"),
            ("keywords i‸f", "When", "follows from 'if'"),
            ("mode M‸ain", "Top", "built in"),
            ("import json\nhide Nu‸mber", "Real", "comes from json"),
        ];
        foreach (var (typed, name, reason) in refused)
        {
            Assert.Contains(reason, (await Assert.ThrowsAsync<RemoteInvocationException>(() => Rename(typed, name))).Message);
        }
    }

    [Fact]
    public async Task An_imported_grammar_gives_names_and_gets_diagnostics()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder(("G.g4", "lexer grammar G;\nID : [a-z]+ ;\nODD : 'x' {Odd()}? ;\n")));

        await editor.Type("import \"G.g4\"\nnumber -> after I‸D");

        Assert.StartsWith("LEX2", Assert.Single(await editor.Problems("G.g4")));
        Assert.Contains("ID", (await editor.AskAll("completion")).Select(item => (string)item["label"]));
        Assert.StartsWith("«ID", editor.Marked("G.g4", Assert.Single(await editor.AskAll("definition"))["range"]));
        await Assert.ThrowsAsync<RemoteInvocationException>(() => editor.Ask("rename", "Name"));
    }

    [Fact]
    public async Task The_outline_has_each_modes_rules_inside_it()
    {
        await using var editor = await Editor.Start(feed.Tool, feed.NewFolder());
        static string Show(JsonNode symbol) => (string)symbol["name"] + (symbol["children"] is JsonArray { Count: > 0 } inner ? $"({string.Join(", ", inner.Select(Show))})" : "");

        await editor.Type("lexer L\nnumber\nfragment D = [0-9]\nmode Tag\nsymbols < >\nnonsense\ntoken Name = /a/\nmode Empty");
        var symbols = await editor.AskAll("documentSymbol");

        Assert.Equal(["L", "Number", "D", "Tag(< >, Name)", "Empty"], symbols.Select(Show));
    }
}
