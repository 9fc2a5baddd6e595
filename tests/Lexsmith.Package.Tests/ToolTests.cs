using System.Text;
using System.Text.Json;

namespace Lexsmith.Package.Tests;

/// <summary>The packed and installed <c>lexsmith</c> command.</summary>
[Collection(nameof(Feed))]
public class ToolTests(Feed feed)
{
    private const string Hostile = "</span><script>[red]\u001B[2J\u202E\"&";

    private readonly string _folder = feed.NewFolder(
        ("words.tokens", "whitespace [ \\n]\nword [a-z]\nkeywords if\nsymbols ("),
        ("bad.tokens", "import \"lib/worse.tokens\"\nkeywords if if"),
        ("lib/worse.tokens", "\n  word [z-a]"),
        ("calls.tokens", "word [a-z] -> call OnWord"),
        ("hostile.tokens", "token A = \"</span><script>[red]\\u001B[2J\\u202E\\\"&\"\nordinary"),
        ("binary", "\u007FELF\u0002\0\0\0\0\0\0\0\0\u0003\0>\0\u0001\0\0\0"),
        ("values.tokens", "import json\ntoken Pair = /(?<key>[a-z]+)=(?<value>[0-9]+)/"),
        ("values.txt", "\"a\\u0021\" k=1 \"\\q\""),
        ("context.tokens", "token A = \"a\" -> after B, before /b+c/, goto T, push T\ntoken B = \"b\" -> more\ntoken B = \"c\"\nmode T\nordinary"),
        ("Sum.g4", "grammar Sum;\nsum : ID '+' ID ;\nID : [a-z]+ ;\nWS : ' ' -> skip ;"),
        ("in.txt", "if x"));

    [Fact]
    public void Its_tokens_are_those_of_the_conformance_cases() => Parallel.ForEach(ConformanceCase.All, new() { MaxDegreeOfParallelism = 2 }, example =>
    {
        var files = example.Inputs.Select((input, index) => (Path: $"{index}", input.Text)).ToList();
        var folder = feed.NewFolder([.. files, ("empty", ""), ("case.tokens", example.Spec)]);
        var lines = (Tool(["lex", "case.tokens", "--format", "json", "--trivia", "--encoding", "utf-8", "empty", .. files.Select(file => file.Path)]) with { Folder = folder }).Run().Output;

        Assert.Equal(
            example.Inputs.SelectMany((input, index) => input.Tokens.Select(token => ($"{index}", token))),
            lines.Split('\n')[..^1].Select(line => JsonElement.Parse(line)).Select(json => (
                json.GetProperty("file").GetString(),
                new ExpectedToken(json.GetProperty("kind").GetString(), json.GetProperty("text").GetString(), json.TryGetProperty("trivia", out _)))));
    });

    [Theory]
    [InlineData("lex words.tokens in.txt", 0, "Position  Kind           Text\n1:1       IfKeyword      if\n1:4       Word           x\n")]
    [InlineData("lex words.tokens --format json", 1, """{"kind":"Error","text":"é","line":2,"column":2,"start":3,"length":1,"error":"unexpected character"}""")]
    [InlineData("lex words.tokens in.txt --format color", 0, "\u001B[94mif\u001B[0m x")]
    [InlineData("lex words.tokens in.txt in.txt --stats", 0, "IfKeyword                 2  33.3%           4")]
    [InlineData("lex values.tokens values.txt --values", 1, "\"a\\u0021\"                 a!\n")]
    [InlineData("lex values.tokens values.txt --values --format json", 1, "\"value\":\"k=1\",\"parts\":{\"key\":\"k\",\"value\":\"1\"}}\n", "\"length\":4,\"valueError\":\"")]
    [InlineData("lex Sum.g4 in.txt", 0, "1:4       ID ")]
    [InlineData("explain context.tokens bcabd", 1, "1:1  B  bc\n  b  (in mode Main)\n", "joins the next match", "'before' does not match what follows, 'bd'")]
    [InlineData("graph context.tokens", 0, "Main (after B)", "if the lookahead matches", "A, goto T, push T", "\"more\"")]
    [InlineData("check words.tokens json", 0, "")]
    [InlineData("check bad.tokens", 1, "worse.tokens(2,9): error LEX072: The range 'z-a' runs backwards.")]
    [InlineData("explain words.tokens if(", 0, "    keywords if  if  wins: the first of the longest\n    word [a-z]   if  as long, but a literal ranks before 'word'\n")]
    [InlineData("explain python b'a", 1, "wins: the only offer, but is never closed")]
    [InlineData("graph words.tokens", 0, "[label=\"[a-hj-z]\"];")]
    [InlineData("graph words.tokens --format mermaid", 0, "([\"IfKeyword\"])")]
    [InlineData("generate words.tokens --namespace Demo", 0, "public partial class WordsLexer")]
    [InlineData("list", 0, "\njson         JSON, as in RFC 8259\n")]
    public void A_command_prints(string arguments, int exitCode, params string[] expected)
    {
        var result = (Tool(arguments.Split(' ')) with { Input = "a\n é"u8.ToArray() }).Run();

        Assert.Equal((exitCode, ""), (result.ExitCode, result.Errors));
        Assert.All(expected, text => Assert.Contains(text, result.Output));
    }

    [Theory]
    [InlineData("lex words.tokens nope", 2, "nope: no such file")]
    [InlineData("lex words.tokens lib", 2, "lib: is a folder, not a file")]
    [InlineData("lex words.tokens binary", 2, "binary: is a binary file, or UTF-16 without a byte order mark.")]
    [InlineData("lex binary in.txt", 2, "binary: is a binary file, not a spec")]
    [InlineData("lex words.tokens", 2, "<stdin>:1:4: the input is not valid UTF-8: 0xE9 at byte offset 3. If it is in another encoding, pass that, as in --encoding windows-1252")]
    [InlineData("lex plain --encoding klingon", 2, "unknown encoding 'klingon'.")]
    [InlineData("lex jsn", 2, "jsn: no such file or ready-made spec. Did you mean 'json'?")]
    [InlineData("lex json --fromat json", 2, "unknown option '--fromat'. Did you mean '--format'?")]
    [InlineData("chek json", 2, "unknown command 'chek'. Did you mean 'check'?")]
    [InlineData("lex json --values --stats", 2, "--values adds to a list of tokens")]
    [InlineData("graph sql --format mermaid", 0, "warning: this graph has")]
    [InlineData("new words", 2, "words.tokens: already exists.")]
    [InlineData("lex calls.tokens --encoding windows-1252", 1, "callbacks do not run here")]
    public void A_problem_gets_one_line(string arguments, int exitCode, string expected)
    {
        var result = (Tool(arguments.Split(' ')) with { Input = Encoding.Latin1.GetBytes("café x") }).Run();

        Assert.Equal(exitCode, result.ExitCode);
        Assert.StartsWith("lexsmith: " + expected, Assert.Single(result.Errors.TrimEnd().Split('\n')));
    }

    [Theory]
    [InlineData("lex hostile.tokens", "\u001B", "\u202E")]
    [InlineData("lex hostile.tokens --format json", "\u001B", "\u202E")]
    [InlineData("lex hostile.tokens --format color", "\u001B", "\u202E")]
    [InlineData("lex hostile.tokens --format html", "\u001B", "\u202E", "<script", "\"&<")]
    [InlineData("explain hostile.tokens " + Hostile, "\u001B", "\u202E")]
    [InlineData("graph hostile.tokens", "\u001B", "\u202E", "[&]", "[\"]")]
    [InlineData("graph hostile.tokens --format mermaid", "\u001B", "\u202E", "<", "&")]
    public void Text_stays_text(string arguments, params string[] forbidden)
    {
        var output = (Tool(arguments.Split(' ')) with { Input = Encoding.UTF8.GetBytes(Hostile), Variables = new() { ["NO_COLOR"] = "1" } }).Succeed();

        Assert.Contains("202E", output, StringComparison.OrdinalIgnoreCase);
        Assert.All(forbidden, text => Assert.DoesNotContain(text, output, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("new my-calc", "MyCalcLexer")]
    [InlineData("new lib/my-calc --from words.tokens", "import \"../words.tokens\"")]
    [InlineData("new my-calc.tokens --from epp", "import epp")]
    public void A_new_spec_is_tried_with_one_command(string arguments, string content)
    {
        var path = Tool(arguments.Split(' ')).Succeed().Split(' ')[1].TrimEnd('.');

        Assert.Contains(content, File.ReadAllText(Path.Combine(_folder, path)));
        Assert.Contains("IfKeyword", Tool("lex", path, "in.txt").Succeed());
    }

    [Fact]
    public async Task It_streams_and_ends_quietly_when_the_pipe_closes()
    {
        using var process = Tool("lex", "words.tokens", "--format", "json").Start();
        await process.StandardInput.WriteAsync("if x\n");
        Assert.Contains("IfKeyword", await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));

        process.StandardOutput.Close();
        await process.StandardInput.WriteAsync("more words\n");
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal((0, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync()));
    }

    [Fact]
    public async Task It_runs_again_when_the_spec_is_saved()
    {
        using var process = Tool("lex", "words.tokens", "in.txt", "--watch", "--format", "json").Start();
        try
        {
            Assert.Contains("watching", await process.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)));
            await File.AppendAllTextAsync(Path.Combine(_folder, "words.tokens"), "\nkeywords x");
            while (!(await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1))).Contains("XKeyword"))
            {
            }
        }
        finally
        {
            process.Kill();
        }
    }

    private Command Tool(params string[] arguments) => new(feed.Tool, arguments) { Folder = _folder, Variables = { ["NO_COLOR"] = null } };
}
