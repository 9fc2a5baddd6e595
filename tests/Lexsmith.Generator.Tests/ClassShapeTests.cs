using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Generator.Tests;

/// <summary>The places in which a lexer can stand.</summary>
public class ClassShapeTests
{
    [Fact]
    public void A_lexer_can_be_any_partial_class_in_any_partial_type()
    {
        var run = TestProject.OfCode("""
            [Lexer, Number] partial class Global;
            [Lexer, Number] partial class GLOBAL;
            [Lexer, Number] partial class Global<T> where T : struct;
            namespace A.@namespace
            {
                [Lexer, Number] internal static partial class Static;
                [Lexer, Number] public sealed partial record Record;
                [Lexer, Number] abstract partial class @class : Base;
                class Base { public int Scan => 0; public class Token; }
                public readonly ref partial struct Outer<TKey, @int>
                {
                    internal partial record struct Middle { partial interface IInner { [Lexer, Number] private partial class Nested; } }
                }

                [Lexer] partial class Split;
                [Number] partial class Split;
            }
            """).Generate().AssertClean();

        Assert.Equal(
            [
                "Global.g.cs", "GLOBAL.2.g.cs", "Global_1.g.cs", "A.namespace.Static.g.cs", "A.namespace.Record.g.cs", "A.namespace.class.g.cs",
                "A.namespace.Outer_2.Middle.IInner.Nested.g.cs", "A.namespace.Split.g.cs",
            ],
            run.Sources.Keys);
    }

    [Theory]
    [InlineData("lexer L", "App", "", "App.L", Accessibility.Public)]
    [InlineData("lexer L -> internal\nnamespace My.Own", "App", "", "My.Own.L", Accessibility.Internal)]
    [InlineData("lexer calc", "", "", "calc", Accessibility.Public)]
    [InlineData("lexer L", "my-app.2048.event", "", "my_app._2048.event.L", Accessibility.Public)]
    [InlineData("lexer L", "App", "namespace App; partial class L;", "App.L", Accessibility.Public)]
    [InlineData("lexer L", "App", "namespace App; internal static partial class L;", "App.L", Accessibility.Internal)]
    public void A_file_names_its_class(string header, string rootNamespace, string code, string name, Accessibility accessibility)
    {
        var run = (TestProject.OfSpec(header + "\nnumber").WithCode(code) with { RootNamespace = rootNamespace }).Generate().AssertClean();

        Assert.Equal(accessibility, run.TypeNamed(name).DeclaredAccessibility);
    }

    [Fact]
    public void The_output_is_CSharp_9() =>
        (TestProject.OfSpec("lexer L\nimport json\nword [a-z] -> call On, as int, push M\nmode M\nnumber").WithCode("""
            namespace App { partial class L { private static partial void On(ref TokenMatch<TokenKind, Mode> match) { } } }
            """) with
        { LanguageVersion = LanguageVersion.CSharp9 }).Generate().AssertCompiles();

    [Fact]
    public void Scan_takes_every_form_of_text() => Assert.Equal(
        "2 2 2 2 2 2 3 2 2 text",
        TestProject.OfCode("""
            using System;

            [Lexer]
            [Whitespace(@"[ \t\r\n]")]
            [Word("[a-zA-Z_]", "[a-zA-Z0-9_]")]
            [Number(Exponent = true)]
            [Quote("\"", Escape = "\\")]
            [Comment("//"), Comment("/*", "*/")]
            [Keywords("let", "if"), Symbols("+", "=", "==")]
            [Token("Color", Pattern = "#[0-9a-f]{6}", IgnoreCase = true)]
            public partial class CalcLexer;

            static class Test
            {
                public static object Run()
                {
                    var twice = CalcLexer.Scan("a b");
                    string? refused = null;
                    try { CalcLexer.Scan((string)null!); } catch (ArgumentNullException error) { refused = error.ParamName; }
                    return string.Join(
                        " ",
                        Count(CalcLexer.Scan("a b")), Count(CalcLexer.Scan("a b".AsSpan())), Count(CalcLexer.Scan("a b".ToCharArray())),
                        Count(CalcLexer.Scan("a b"u8)), Count(CalcLexer.Scan("a b"u8.ToArray())), Count(CalcLexer.Scan("a b"u8.ToArray().AsSpan())),
                        Count(CalcLexer.Scan("a b"u8, ScanOptions.KeepTrivia)), Count(twice), Count(twice), refused);
                }

                static int Count(CalcLexer.SpanTokenEnumerator tokens) { int count = 0; foreach (var token in tokens) count++; return count; }

                static int Count(CalcLexer.Utf8TokenEnumerator tokens) { int count = 0; while (tokens.MoveNext()) count++; return count; }
            }
            """).Generate().AssertClean().Run());

    [Fact]
    public void A_static_initializer_of_the_class_can_scan() => Assert.Equal(
        2,
        TestProject.OfCode("""
            [Lexer, Symbols("+")]
            partial class Test
            {
                static readonly int Count = Tokenize("++").Count;
                public static object Run() => Count;
            }
            """).Generate().Run());

    [Fact]
    public void A_kind_shows_its_rules_on_hover()
    {
        var kinds = TestProject.OfSpec("lexer L\nsymbols < -> push Tag\ncomment \"//\"\nmode Tag\ncomment \"<!--\" \"-->\"").Generate().TypeNamed("App.L+TokenKind");
        string HoverOf(string kind) => System.Xml.Linq.XElement.Parse(kinds.GetMembers(kind)[0].GetDocumentationCommentXml()).Value.Trim();

        Assert.Equal("symbols < -> push Tag", HoverOf("Less"));
        Assert.Equal("comment \"//\"comment \"<!--\" \"-->\" in mode Tag", HoverOf("Comment"));
    }
}
