using System.Text;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.Benchmarks.Groups;

/// <summary>What each interface and each feature of a spec costs, beside a plain <c>Scan</c> of the same C++ headers.</summary>
internal static class Costs
{
    private const string Column = "Times as long";

    public static IEnumerable<Cell> Cells(Inputs inputs) => inputs.Code.Text is [_, ..] code ? Interfaces(code).Concat(Features(code)) : [];

    public static LexerDefinition Compile(string spec) => SpecCompiler.Compile(spec).Tables is { } tables
        ? new(WrittenTables.Format, tables.Automaton, tables.Details)
        : throw new ArgumentException($"This spec has errors:\n{spec}");

    private static IEnumerable<Cell> Interfaces(string text)
    {
        var (scan, bytes, lines) = (new Work(() => Scans.Code(text)), Encoding.UTF8.GetBytes(text), text.Split('\n'));
        Cell Row(string name, Func<long> run) => Cell.Ratio(name, Column, new Work(run), scan);
        Cell Agreeing(string name, Func<long> run) => Cell.Ratio(name, Column, new Work(run).AgreeingWith(scan.Run(), name), scan);

        yield return Row("`Scan` with `Line` and `Column`", () => Uses.Places(text));
        yield return Row("`Scan` with the `Value` of every token", () => Uses.Values(text));
        yield return Agreeing("The cursor, by `Peek` and `Take`", () => Uses.Cursor(text));
        yield return Agreeing("`Tokenize` and a pass over the list", () => Uses.List(text, ScanOptions.None));
        yield return Agreeing("The same with `ScanOptions.Parallel`", () => Uses.List(text, ScanOptions.Parallel));
        yield return Row("A reader over a stream", () => Uses.Reader(new MemoryStream(bytes)));
        yield return Row("`ScanLine` on every line", () => Uses.ByLine(lines));
        yield return Row("A parser that sets the mode at every `[` and `]`", () => Uses.SetModes(text));
        yield return Row("`ReadLine` after the first token of every line", () => Uses.ReadLines(text));
        yield return Row("A callback on every word", () => Uses.Callbacks(text));

        var list = CodeLexer.Tokenize(text);
        var places = Enumerable.Range(0, 100).Select(index => index * (text.Length / 100));
        yield return Row("100 edits of one character in a list", () => places.Sum(place => list.Edit(place, 0, "x").Count));
    }

    private static IEnumerable<Cell> Features(string text)
    {
        var rules = RuleSet.Code.Spec;
        Work Scanning(LexerDefinition lexer) => new(() => Scan(lexer, text));
        var plain = Scanning(Compile(rules));
        Cell Row(string name, string added) => Cell.Ratio(name, Column, Scanning(Compile(rules + added)), plain);

        yield return Row("A mode pushed at every `(`", "symbols ( -> push Inner\nmode Inner : Main\nsymbols ) -> pop");
        yield return Row("`indent`", "newline\nindent");
        yield return Row("`after`, to tell a call's parenthesis", "token Call = \"(\" -> after Identifier");
        yield return Row("A lookahead of any length after every name", @"token Function = /[a-zA-Z_][a-zA-Z0-9_]*/ -> before /[ ]*\(/");
    }

    // The loop that generated code makes of a foreach over Scan.
    private static long Scan(LexerDefinition lexer, string text)
    {
        var sum = 0L;
        for (var cursor = new SpanCursor<char>(lexer, text, default); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += Checksum.Of(token.Kind, token.Start, token.Length);
        }

        return sum;
    }
}
