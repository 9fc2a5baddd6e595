using Lexsmith.Compiler;
using Lexsmith.Compiler.Writers;

namespace Lexsmith.Generator.Tests;

/// <summary>Lexers whose kinds are the members of the user's own enum.</summary>
public class OwnKindTests
{
    private const string Spec = """
        lexer L -> kinds My.Tok
        namespace App
        whitespace [ ]
        word [a-z] -> call OnWord
        symbols +
        token Second
        """;

    private const string Tour = """
        using System.Collections.Generic;
        using App;
        using My;

        namespace App
        {
            partial class L
            {
                private static partial void OnWord(ref TokenMatch<Tok, Mode> match) => match.Kind = match.PreviousKind == Tok.Plus ? Tok.Second : match.Kind;
            }
        }

        class Names : L.Visitor<string>
        {
            public override string DefaultVisit(L.Token token) => "other";
            public override string VisitSymbolCategory(L.Token token) => "symbol";
        }

        static class Test
        {
            public static object Run()
            {
                var seen = new List<object>();
                foreach (var token in L.Scan("a+b?")) seen.Add(token.Kind);
                foreach (var token in L.Scan(new byte[] { 32 }, ScanOptions.KeepTrivia)) seen.Add($"{System.Enum.IsDefined(typeof(Tok), token.Kind)} {L.GetDisplayName(token.Kind)} {token.IsTrivia}");
                var reader = L.Read("a + b");
                var cursor = L.ScanCursor("a + b");
                var state = default(ScanLineState);
                seen.AddRange(new object[] { reader.TryTake(Tok.Spare), reader.Expect(Tok.Word).Kind, reader.SkipTo(Tok.Spare, Tok.Second), reader.Take().Kind, reader.Peek().Kind });
                seen.AddRange(new object[] { cursor.TryTake(Tok.Spare), cursor.Expect(Tok.Word).Kind, cursor.Peek(9).Kind, L.ScanLine("+", ref state)[0].Kind });
                var plus = new L.Token(Tok.Plus, "+");
                seen.AddRange(new object[] { plus.Accept(new Names()), plus.Match(_ => 0, onPlus: _ => 1), plus.IsSymbol, default(L.Token).Kind });
                seen.AddRange(new object[] { L.GetDisplayName(Tok.Spare), L.IsIn(Tok.Spare, L.TokenCategory.Symbol), L.GetCategories(Tok.Spare).Count, L.GetCategories(Tok.Plus)[0] });
                try { L.Read("a").Expect(Tok.Spare); } catch (LexerException error) { seen.Add(error.Reason); }
                try { _ = new L.Token(Tok.Spare, ""); } catch (System.ArgumentException error) { seen.Add(error.Message.Contains("'token Spare'")); }
                return string.Join(",", seen);
            }
        }
        """;

    private const string Seen = "Word,Plus,Second,Error,False whitespace True,False,Word,True,Second,EndOfInput,False,Word,EndOfInput,Plus,"
        + "symbol,1,True,EndOfInput,Spare,False,0,Symbol,expected Spare but found 'a',True";

    [Theory]
    [InlineData("int", "Spare, Word = -1, Plus = 1 << 30, Second = 7, Error = 2, EndOfInput = 1")]
    [InlineData("byte", "Word, Plus = 255, Second = 254, Error = 2, EndOfInput, Spare")]
    [InlineData("sbyte", "Word = -128, Plus = -1, Second = 127, Error = 2, EndOfInput, Spare")]
    [InlineData("ulong", "Word = ulong.MaxValue, Plus = 1UL << 32, Second = 1UL << 33, Error = 0, EndOfInput, Spare")]
    public void Every_member_speaks_the_users_enum(string type, string members) =>
        Assert.Equal(Seen, TestProject.OfSpec(Spec).With("Tok.cs", $"namespace My; public enum Tok : {type} {{ {members} }}").WithCode(Tour).Generate().AssertClean().Run());

    [Fact]
    public void So_does_code_that_was_written_without_a_view_of_the_enum()
    {
        var source = LexerWriter.Write(LexerModel.Standalone(SpecCompiler.Compile(Spec), LexerClass.ForFile("App", "L", isInternal: false)));
        var project = TestProject.Of(("L.cs", source), ("Tok.cs", "namespace My; public enum Tok : short { Spare = -1, Word, Plus, Second, Error, EndOfInput }"));

        Assert.Equal(Seen, project.WithCode(Tour).Generate().AssertClean().Run());
    }

    [Theory]
    [InlineData("[Lexer(Kinds = typeof(TokenKind)), Number] public partial class L { public enum TokenKind { Number, Error, EndOfInput } }")]
    [InlineData("[Lexer(Kinds = typeof(TokenKind)), Number] partial class L; enum TokenKind { Number, Error, EndOfInput }")]
    [InlineData("partial class Parser { [Lexer(Kinds = typeof(Tok)), Number] private partial class L; private enum Tok { Number, Error, EndOfInput } }")]
    [InlineData("partial class Parser<T> { [Lexer(Kinds = typeof(@class.Tok)), Number] public partial class L; } namespace @class { enum Tok { Number, Error, EndOfInput } }")]
    public void An_attribute_names_the_enum_wherever_it_is(string code) => TestProject.OfCode(code).Generate().AssertClean();

    [Theory]
    [InlineData("class Other;", "LEX315", "There is no enum 'Tok' that the lexer's class can see. Check its spelling, or write it with its namespace.")]
    [InlineData("public class Tok;", "LEX315", "'Tok' is no enum. The kinds are bound to the members of an enum, by name.")]
    [InlineData("public enum Tok { Error, Whitespace, number }", "LEX316",
        "'Tok' lacks members for 3 of the lexer's kinds. Name the members that it has for them with 'bind', or add: EndOfInput, Number, Comment")]
    [InlineData("public enum Tok { Error, EndOfInput, Number, Comment = Number }", "LEX317",
        "In 'Tok', Number and Comment have the same value, so their tokens could not be told apart. Give each a value of its own, or give their rules one kind.")]
    [InlineData("enum Tok { Error, EndOfInput, Number, Comment }", "LEX318",
        "'Tok' is less accessible than 'L', whose tokens give it out. Make the enum public, or add 'internal' to the lexer's options.")]
    public void A_mistake_is_reported_at_the_option(string code, string id, string message) => TestProject
        .OfSpec("lexer L -> kinds Tok\nwhitespace [ ]\nnumber\ncomment \"#\"\ncomment \"##\" -> keep").WithCode(code).Generate().AssertReports(id, "Tok", message).AssertCompiles();

    [Fact]
    public void Kinds_can_be_bound_to_members_of_other_names()
    {
        const string spec = "lexer L -> kinds Tok, bind EndOfInput Eof  Error Bad\nnamespace App\nnumber";
        const string code = """
            public enum Tok { Bad, Number, Eof, Error }
            static class Test { public static object Run() => App.L.Read("?").Peek().Kind + " " + App.L.Read("").Peek().Kind; }
            """;
        var standalone = LexerWriter.Write(LexerModel.Standalone(SpecCompiler.Compile(spec), LexerClass.ForFile("App", "L", isInternal: false)));

        Assert.Equal("Bad Eof", TestProject.OfSpec(spec).WithCode(code).Generate().AssertClean().Run());
        Assert.Equal("Bad Eof", TestProject.Of(("L.cs", standalone)).WithCode(code).Generate().AssertClean().Run());
    }

    [Theory]
    [InlineData("kinds Tok, bind Eror Bad", "Did you mean 'Error'?")]
    [InlineData("kinds Tok, bind Error Bad Number", "'bind' takes pairs")]
    [InlineData("kinds Tok, bind Error Bad Error Bad", "is bound already")]
    [InlineData("kinds Tok, bind Error Number", "Error and Number have the same value")]
    [InlineData("kinds Tok, bind ByteOrderMark Bom", "or add: Bom")]
    [InlineData("bind Error Bad", "it needs 'kinds'")]
    public void A_mistake_in_a_binding_is_reported(string options, string message) => Assert.Contains(
        TestProject.OfSpec($"lexer L -> {options}\nnumber").WithCode("public enum Tok { EndOfInput, Error, Number, Bad }").Generate().Diagnostics,
        diagnostic => diagnostic.ToString().Contains(message));

    [Fact]
    public void A_nested_TokenKind_is_told_of_the_option() => TestProject.OfCode("[Lexer, Number] partial class L { public enum TokenKind { Number } }").Generate()
        .AssertReports(
            "LEX319",
            "L",
            "'L' has a TokenKind of its own, which is the name of the generated enum. To use your enum for the kinds, write: [Lexer(Kinds = typeof(TokenKind))]. Otherwise rename it.")
        .AssertCompiles();

    [Fact]
    public void A_nested_Mode_is_told_to_give_way() => TestProject.OfCode("[Lexer, Number] partial class L { enum Mode { A } }").Generate()
        .AssertReports("LEX307", "L", "Every lexer has an enum named 'Mode', so its class cannot have a member of that name. Rename yours.")
        .AssertCompiles();
}
