using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;
using Lexsmith.Antlr;
using Lexsmith.Dynamic;

namespace Kept.V2_0
{
    /// <summary>Uses what version 2.0 adds to the API, in C# 9 and on .NET Standard 2.0.</summary>
    public static class Tour
    {
        public static IEnumerable<string> Run()
        {
            return Rules().Concat(Values()).Concat(Cursors()).Concat(Packages());
        }

        private static IEnumerable<string> Rules()
        {
            var settings = Settings.Tokenize("a = (* \"*)\" *) '''\n\n  one\n   two\n''' ?");
            yield return string.Join(" ", settings.Select(token => token.Kind + ":" + token.Value.Replace("\n", "|")));
            yield return string.Join(" ", Notes.Tokenize("x'\n y\n'").Select(token => token.Kind + ":" + token.Value));
            yield return string.Join(" ", Query.Tokenize("{ a(b: \"\"\"\n  c \\\"\"\"\n\"\"\") }").Select(token => token.Value));
            yield return string.Join(" ", Script.Tokenize("<a></b>!c</a> =x axb").Select(token => token.Kind + ":" + token.Value));
        }

        private static List<string> Values()
        {
            var lines = new List<string>();
            var room = new char[8];
            foreach (var token in Settings.Scan("\"a\" \"b\\u00E9\""))
            {
                lines.Add($"{token.ValueSpan.ToString()} {token.ValueIsEscaped} {new string(room, 0, token.CopyString(room))} {token.CopyString(new byte[8])}");
            }

            lines.Add($"{Settings.TokenizeUtf8(new byte[] { 0x22, 0xFF, 0x22 })[0].ValueIsWellFormed}");
            return lines;
        }

        private static List<string> Cursors()
        {
            var cursor = Settings.ScanCursor(Encoding.UTF8.GetBytes("a = any? text;é\nb"));
            cursor.Take();
            cursor.SkipTrivia();
            cursor.ExpectText("= ");
            var raw = $"{cursor.ReadUntil(';')} {(char)cursor.ReadChar()} {cursor.ReadLine()}";
            return new List<string> { $"{raw} {cursor.Mode} {cursor.Take().Kind} {cursor.Peek().Kind}" };
        }

        private static IEnumerable<string> Packages()
        {
            Antlr4.Runtime.Lexer source = new LexsmithTokenSource(Query.Definition, "a b");
            yield return string.Join(" ", source.GetAllTokens().Where(token => token.Channel == 0).Select(token => token.Text));
            yield return DynamicLexer.Compile("import json").Tokenize("\"a\\n\"")[0].ValueSpan.ToString();
        }
    }
}
