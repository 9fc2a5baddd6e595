using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Generator.Tests;

/// <summary>What the first release did not generate must not disturb a class that was written against it.</summary>
public class LaterMemberTests
{
    private const string Spec = "lexer L\nnumber\ntoken Pair = /(?<key>[a-z]+)=/";

    // What the token structs of the first release have, for this spec.
    private static readonly string[] ReleasedInTokens =
        ["Kind", "Start", "Length", "Text", "ErrorMessage", "ToString", "Categories", "Is", "IsTrivia", "IsKeyword", "IsSymbol", "IsLiteral", "Value", "TryGetValue", "LiteralValue", "NumberValue", "TryGetNumberValue", "_token"];

    private static readonly string[] ReleasedInStoredToken =
        ["ValueComparer", "TextSpan", "Line", "Column", "Location", "CreateError", "Equals", "GetHashCode", "Accept", "Match"];

    [Fact]
    public void Every_later_member_gives_way_to_the_users_own()
    {
        var plain = TestProject.OfSpec(Spec).Generate();
        string Fields(IEnumerable<string> names) => string.Concat(names.Select(name => $"public static int {name} => 0; "));
        string Part(string modifiers, string name, string[] released) => $"{modifiers} partial struct {name} {{ "
            + Fields(plain.TypeNamed("App.L+" + name).GetMembers().Where(member => member.CanBeReferencedByName).Select(member => member.Name).Except(released)) + "}";

        TestProject.OfSpec(Spec).WithCode($$"""
            namespace App;
            partial class L
            {
                {{Fields(Names.LaterMembers)}}
                {{Part("readonly", "Token", [.. ReleasedInTokens, .. ReleasedInStoredToken])}}
                {{Part("readonly ref", "SpanToken", ReleasedInTokens)}}
                {{Part("readonly ref", "Utf8Token", ReleasedInTokens)}}
            }
            """).Generate().AssertClean();
    }

    [Fact]
    public void A_later_member_hides_nothing_that_the_users_part_means()
    {
        var run = TestProject.OfSpec(Spec).WithCode("""
            static class Test { public static object Run() => App.L.Sum; }
            namespace App
            {
                static class Definition { public const int One = 1; }
                public class Base { public static int ScanLine => 2; }
                partial class L : Base { public static int Sum => Definition.One + ScanLine; }
            }
            """).Generate();

        Assert.Equal(3, run.AssertClean().Run());
    }

    [Fact]
    public void A_later_member_competes_with_no_type_under_using_static() => TestProject.OfSpec(Spec)
        .WithCode("using Tree; using static App.L; class Parser { int Count => Definition.One + Tokenize(\"\").Count; } namespace Tree { class Definition { public const int One = 1; } }")
        .Generate()
        .AssertClean();

    [Fact]
    public void A_lexer_can_have_the_name_of_a_later_member() => Assert.All(Names.LaterMembers, name => TestProject.OfSpec($"lexer {name}\nnumber").Generate().AssertClean());

    [Fact]
    public void Cursors_and_lines_take_the_callbacks_first_state() => Assert.Equal("one two", TestProject.OfCode("""
        [Lexer, Number(Call = "OnNumber")]
        partial class L { static partial void OnNumber(ref TokenMatch<TokenKind, Mode> match) => match.Fail($"{match.State}"); }
        static class Test
        {
            public static object Run()
            {
                var state = default(ScanLineState);
                L.ScanLine("1", ref state, callbackState: "two");
                return $"{L.ScanCursor("1", callbackState: "one").Take().ErrorMessage} {L.ScanLine("2", ref state)[0].ErrorMessage}";
            }
        }
        """).Generate().AssertClean().Run());

    [Fact]
    public void A_lexer_without_visitors_has_none()
    {
        var run = TestProject.OfSpec("lexer L -> novisitors\nnumber").Generate().AssertClean();

        Assert.DoesNotContain("Visit", run.Source);
        Assert.Empty(run.TypeNamed("App.L+Token").MemberNames.Intersect(["Accept", "Match"]));
    }

    [Theory]
    [InlineData(LanguageVersion.CSharp9, false)]
    [InlineData(LanguageVersion.CSharp11, true)]
    public void A_large_lexer_is_written_for_a_fast_build_and_works_alike(LanguageVersion version, bool isBase64)
    {
        var words = Enumerable.Range(0, 300).Select(number => $"k{number * 7919:x}z{number}").ToList();
        var project = TestProject.OfSpec($"lexer L\nwhitespace [ ]\nkeywords {string.Join(" ", words)}").WithCode($$"""
            using System.Linq;
            class Numbers : App.L.Visitor<int>
            {
                public override int DefaultVisit(App.L.Token token) => 0;
                public override int VisitKeywordCategory(App.L.Token token) => 1;
                public override int VisitK{{words[250][1..]}}Keyword(App.L.Token token) => 1000;
            }
            class Counter : App.L.Visitor
            {
                public int Count;
                public override void VisitKeywordCategory(App.L.Token token) => Count++;
            }
            static class Test
            {
                public static object Run()
                {
                    var (tokens, counter) = (App.L.Tokenize("{{string.Join(" ", words)}} ?"), new Counter());
                    tokens.ToList().ForEach(token => token.Accept(counter));
                    return (tokens.Sum(token => token.Accept(new Numbers())), counter.Count, tokens.Single(token => token.Match(_ => 0, onKeywordCategory: _ => 1, onK{{words[299][1..]}}Keyword: _ => 2) == 2).Text,
                        tokens.Sum(token => token.Match(_ => 1000, onKeywordCategory: _ => 1)));
                }
            }
            """);
        var run = (project with { LanguageVersion = version }).Generate();

        Assert.Equal((1299, 300, words[299], 1300), run.Run());
        Assert.Equal(isBase64, run.Source.Contains("FromBase64String"));
    }
}
