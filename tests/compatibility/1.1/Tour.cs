using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using System.Threading;
using Lexsmith;
using Lexsmith.Antlr;
using Lexsmith.Dynamic;

namespace Kept.V1_1
{
    /// <summary>Uses what version 1.1 adds to the API, in C# 9 and on .NET Standard 2.0.</summary>
    public static class Tour
    {
        private const string Input =
            "#!run\nLET é = /re/ 1 / x.y SELECT f (/) => 1.EQ.2. 漢😀 -- note; {a b} @host:80\n"
            + "0755 0xff 1_0 inf \"~a\\n\\xc3\\xa9\\k~\" '''\n  one\n  ''' <<E |\n body\n E;\n   deeper\nif";

        public static IEnumerable<string> Run()
        {
            return Rules().Concat(Spans()).Concat(Lists()).Concat(Packages());
        }

        private static IEnumerable<string> Rules()
        {
            var tokens = Additions.Tokenize(Input);
            yield return string.Join(" ", tokens.Select(token => token.Kind + ":" + token.Value.Replace("\n", "\\n")));
            yield return string.Join(" ", tokens.Where(token => token.Kind == Additions.TokenKind.Number).Select(token => Line($"{token.ValueAs<double>()}")));

            TokenPart port = tokens.Single(token => token.Kind == Additions.TokenKind.Address).Parts.Port;
            yield return Line($"{port.Success} {port.Text} {port.Location} {Additions.Tokenize("\"\\q\"")[0].TryGetValue(out _)}");

            yield return string.Join(" ", Languages.Tokenize("x := 0b11").Select(token => token.Kind));
            yield return string.Join(" ", Remembering.Tokenize("-17 a a xb 'c_d' <<\nEND\n1").Select(token => token.ErrorMessage ?? token.Kind + ":" + token.Value));
        }

        private static List<string> Spans()
        {
            var cursor = Numbered.ScanCursor(Encoding.UTF8.GetBytes("\uFEFF1 + 22"));
            CursorMark mark = cursor.Mark();
            var lines = new List<string> { Line($"{cursor.Expect(Tok.Integer).NumberValue} {cursor.TryTake(Tok.Plus)} {cursor.Peek().Column} {cursor.Peek(1).Kind}") };
            cursor.Reset(mark);
            lines.Add(Line($"{(int)cursor.Take().Kind} {cursor.IsAtEnd} {cursor.Unexpected("a number").Message}"));

            foreach (var token in Additions.Scan("\n@a:1"))
            {
                SpanPart<char> host = token.Parts.Host;
                lines.Add(Line($"{token.Kind} {token.Line} {host.ToString()} {Additions.ScanCursor("a").Take().Kind}"));
            }

            var state = default(ScanLineState);
            foreach (var line in new[] { "a '''", "b", "''' c" })
            {
                var before = state;
                LineToken<Additions.TokenKind>[] pieces = Additions.ScanLine(line, ref state);
                lines.Add(Line($"{string.Join(", ", pieces)} {pieces[0].IsContinued} {state == before}"));
            }

            return lines;
        }

        private static IEnumerable<string> Lists()
        {
            var text = string.Concat(Enumerable.Repeat("1 + ", 100_000));
            yield return Line($"{Numbered.TokenizeMemory(text.AsMemory(), ScanOptions.Parallel, cancellationToken: CancellationToken.None).Count}");
            yield return Line($"{Additions.TokenizeUtf8(Encoding.UTF8.GetBytes("é"))[0].AsUtf8().Length} {Remembering.TokenizeMemory("a".AsMemory(), callbackState: "a")[0].Kind}");

            using var reader = Remembering.Read("a b");
            reader.Take();
            var before = reader.Peek().Kind;
            reader.CallbackState = "b";
            yield return Line($"{before} {reader.Peek().Kind}");
        }

        private static IEnumerable<string> Packages()
        {
            var source = new LexsmithTokenSource(SumsLexer.Definition, "1 /* */ +\n2");
            yield return string.Join(" ", Enumerable.Range(0, 5).Select(_ => source.NextToken()).Select(token => Line($"{token.Type}/{token.Channel}@{token.Line}:{token.Column}")));

            // Compiling here needs the compiler's resources: a ready-made spec and the Unicode data.
            var options = new DynamicLexerOptions { ImportResolver = path => "keywords if -> ignorecase" };
            DynamicLexer lexer = DynamicLexer.Compile("import json\nimport \"more.tokens\"\nword [\\p{Lu}]", options);
            yield return string.Join(" ", lexer.Tokenize("[1.5, É] IF").Select(token => token.KindName + ":" + token.Text));
            yield return ProblemsOf("keyword if");
        }

        private static string ProblemsOf(string spec)
        {
            try
            {
                return string.Join(" ", DynamicLexer.Compile(spec).Warnings);
            }
            catch (SpecException error)
            {
                return string.Join(" ", error.Diagnostics.Select(each => each.Id + " at " + each.Location));
            }
        }

        private static string Line(FormattableString text) => FormattableString.Invariant(text).TrimEnd();
    }
}
