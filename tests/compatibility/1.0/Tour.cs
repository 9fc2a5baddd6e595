using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using Lexsmith;
using Lexsmith.Classic;

namespace Kept
{
    /// <summary>Uses the API of version 1.0, in C# 9 and on .NET Standard 2.0.</summary>
    public static class Tour
    {
        private const string Input =
            "\uFEFFlimit Group By old gone é1 12! -1.5e1 0x1F\n  # note\n  b\"a\\n\"u8 '''x\\n'''' [A]]I] (* (* *) *)\n=--\n<<E\nEX\nE\n%FfF <a  b> <c> ~ # , @x = y@ {\n== ->";

        public static IEnumerable<string> Run()
        {
            return Scans().Concat(Lists()).Concat(Readers()).Concat(Classics());
        }

        private static List<string> Scans()
        {
            var lines = new List<string>();
            foreach (var token in Everything.Scan(Input))
            {
                lines.Add(Line($"{token.Kind} {token.Start} {token.Length} {token.Value.Replace("\n", "\\n")} {token.ErrorMessage} {string.Join("+", token.Categories)}"));
            }

            var (count, end) = (0, 0);
            foreach (var token in Everything.Scan(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(Input + "}\n", 1000))), ScanOptions.KeepTrivia))
            {
                (count, end) = (count + (token.IsTrivia ? 0 : 1), token.Start + token.Text.Length);
            }

            lines.Add(Line($"{count} tokens in {end} bytes"));
            return lines;
        }

        private static IEnumerable<string> Lists()
        {
            TokenList<CalcLexer.Token> tokens = CalcLexer.Tokenize("let x = f(1.5) + \"a\\tb\" // c", sourceName: "calc");
            yield return string.Join(", ", tokens);
            yield return string.Join(",", tokens.Select(token => token.Accept(new Describer())));
            yield return string.Join(",", tokens.Select(token => token.Match(_ => "-", onWord: word => word.Text, onOperatorCategory: _ => "op")));

            var edited = tokens.Edit(6, 0, "=");
            yield return Line($"{edited.Change} {edited[edited.IndexAt(6)].IsOperator} {edited.Text} {tokens[4].NumberValue} {Everything.Tokenize("12!")[0].CountValue}");
            yield return Line($"{CalcLexer.Token.ValueComparer.Equals(tokens[4], new CalcLexer.Token(CalcLexer.TokenKind.Number, "15e-1"))} {tokens[0] == edited[0]}");
            yield return Line($"{CalcLexer.GetDisplayName(CalcLexer.TokenKind.EqualEqual)} {CalcLexer.IsIn(CalcLexer.TokenKind.Plus, CalcLexer.TokenCategory.Symbol)}");
            yield return string.Join(" ", JsonWithComments.Tokenize("[null, 1] // c\n?").Select(token => token.Kind));
            yield return string.Join(" ", Hidden.Tokenize("if a:\n  b").Select(token => token.Kind));
            yield return string.Join(" ", Everything.Tokenize(Input).Select(token => token.Kind + ":" + token.Value.Length));
        }

        private static IEnumerable<string> Readers()
        {
            using var reader = CalcLexer.Read(new MemoryStream(Encoding.Unicode.GetBytes("let a\r\n= raw; b)")), encoding: Encoding.Unicode, sourceName: "in");
            reader.Expect(CalcLexer.TokenKind.LetKeyword);
            using (TokenMark mark = reader.Mark())
            {
                yield return Line($"{reader.SkipTo(CalcLexer.TokenKind.Equal)} {reader.Peek().Location} {reader.MoveNextAsync().Result} {reader.ReadUntil(';')}");
                reader.Mode = CalcLexer.Mode.Arguments;
                yield return string.Join(" ", reader.Select(token => token.Kind));
                reader.Reset(mark);
            }

            LexerException error = reader.Unexpected("a number");
            yield return Line($"{error.Message} | {error.Line} {error.Column} {reader.TryTake(CalcLexer.TokenKind.Word)} {reader.Position}");

            var feed = new TokenFeed();
            using var fed = CalcLexer.Read(feed);
            feed.Write("a =");
            var early = fed.Count();
            feed.Write("= b");
            feed.Complete();
            yield return Line($"{early} {fed.Take().Kind}");
        }

        private static IEnumerable<string> Classics()
        {
            var tokenizer = new StreamTokenizer(new StringReader("TITLE 1.5 'a'"));
            tokenizer.LowerCaseMode(true);
            while (tokenizer.NextToken() != StreamTokenizer.EndOfInput)
            {
                yield return tokenizer.ToString();
            }

            yield return string.Join("|", new StringTokenizer("a,b", ",", returnDelimiters: true));
        }

        private static string Line(FormattableString text) => FormattableString.Invariant(text).TrimEnd();

        private sealed class Describer : CalcLexer.Visitor<string>
        {
            public override string DefaultVisit(CalcLexer.Token token) => "-";

            public override string VisitLiteralCategory(CalcLexer.Token token) => token.LiteralValue;

            public override string VisitCall(CalcLexer.Token token) => "call";
        }
    }
}
