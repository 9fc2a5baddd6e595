namespace Lexsmith.Generator.Tests;

/// <summary>The generated members for named groups.</summary>
public class PartTests
{
    private const string Pairs = "lexer L\nwhitespace [ ]\ntoken Pair = /(?<key>\\w+)=(?<value>\\w*)/\nsymbols ;";

    [Fact]
    public void Every_sort_of_token_has_the_same_parts_in_its_own_units() => Assert.Equal(
        "üx@5+2 üx@5+2 üx@5+2 üx@6+3 üx@6+3 1:6 x@2+1 False False",
        Run(Pairs, """
            var bytes = System.Text.Encoding.UTF8.GetBytes("; éa=üx");
            var shown = new System.Collections.Generic.List<string>();
            void Show(TokenPart part) => shown.Add($"{part.Text}@{part.Start}+{part.Length}");
            Show(L.Tokenize("; éa=üx")[1].Parts.Value);
            using var reader = L.Read(new System.IO.MemoryStream(bytes));
            reader.Take();
            Show(reader.Take().Parts.Value);
            foreach (var token in L.Scan("; éa=üx"))
                if (token.Parts.Value is { Success: true } part) shown.Add($"{part.ToString()}@{part.Start}+{part.Length}");
            foreach (var token in L.Scan(bytes))
                if (token.Parts.Value is { Success: true } part) shown.Add($"{part.ToString()}@{part.Start}+{part.Length}");
            Show(L.TokenizeUtf8(bytes)[1].Parts.Value);
            shown.Add(L.TokenizeUtf8(bytes)[1].Parts.Value.Location.ToString());
            Show(new L.Token(L.TokenKind.Pair, "a=x").Parts.Value);
            return $"{string.Join(" ", shown)} {L.Tokenize(";")[0].Parts.Key.Success} {default(L.Token).Parts.Key.Success}";
            """));

    [Fact]
    public void Any_name_of_a_group_gives_a_member_of_its_own()
    {
        string[] names = ["user_name", "userName", "USERNAME", "1", "_", "class", "ToString", "equals", "NamedParts", "Parts", "_token", "Item", "größe", "\u0301a", new('a', 2000)];
        var spec = $"lexer L\ntoken T = /{string.Concat(names.Select(name => $"(?<{name}>.)"))}/";

        Assert.Equal("abcdefghijklmno", Run(spec, """
            var p = L.Tokenize("abcdefghijklmno")[0].Parts;
            return $"{p.UserName}{p.UserName_2}{p.USERNAME_3}{p.Group1}{p.Group}{p.Class}{p.ToString_7}{p.Equals_8}{p.NamedParts_9}{p.Parts}{p.Token}{p.Item}{p.Größe}{p.Group\u0301a}{p.Group_15}";
            """));
    }

    [Theory]
    [InlineData("public class NamedParts { } public class Parts { } public class TokenPart { }")]
    public void A_member_of_the_user_keeps_its_name(string member) =>
        TestProject.OfSpec(Pairs).WithCode($"namespace App {{ public partial class L {{ {member} }} }}").Generate().AssertCompiles();

    [Fact]
    public void A_token_that_a_callback_has_changed_has_the_parts_of_the_longest_match() => Assert.Equal(
        "b,c",
        TestProject.OfSpec("lexer L\nwhitespace [ z]\ntoken T = /a(?<x>[b-z]+)/ -> call Change\nword [!]").WithCode("""
            namespace App
            {
                public partial class L
                {
                    private static partial void Change(ref TokenMatch<TokenKind, Mode> match)
                    {
                        if (match.Peek() == '!') match.Extend(); else match.Shorten();
                    }
                }
            }

            static class Test { public static object Run() => string.Join(",", System.Linq.Enumerable.Select(App.L.Tokenize("ab! acz"), token => token.Parts.X)); }
            """).Generate().AssertClean().Run());

    [Fact]
    public void A_spec_without_named_groups_has_no_parts() => Assert.DoesNotContain("Parts", TestProject.OfSpec("lexer L\ntoken T = /(a)(?:b)/").Generate().Source);

    private static object Run(string spec, string body) =>
        TestProject.OfSpec(spec).WithCode($"using App;\nstatic class Test {{ public static object Run() {{ {body} }} }}").Generate().AssertClean().Run();
}
