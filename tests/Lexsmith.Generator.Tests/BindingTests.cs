namespace Lexsmith.Generator.Tests;

/// <summary>The methods of <c>call</c> and the types of <c>as</c>.</summary>
public class BindingTests
{
    private const string Shape = "private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match) { ... }";

    [Theory]
    [InlineData("match")]
    [InlineData("token")]
    [InlineData("nameof")]
    [InlineData("var")]
    [InlineData("await")]
    public void A_callback_can_have_a_name_that_means_something_where_it_is_called(string name) => TestProject.OfSpec($"lexer L\nnumber -> call {name}")
        .WithCode($"namespace App {{ partial class L {{ static void @{name}(ref Lexsmith.TokenMatch<TokenKind, Mode> given) => given.Extend(); }} }}")
        .Generate()
        .AssertClean();

    [Fact]
    public void A_callback_can_be_declared_in_any_way() => Assert.Equal(
        "A B C D E F",
        TestProject.OfSpec("""
            lexer L
            token A = "a" -> call Private
            token B = "b" -> call Classic
            token C = "c" -> call Bytes
            token D = "d" -> call Equals
            token E = "e" -> call BothParts
            token F = "f" -> call event
            """).WithCode("""
            using Match = Lexsmith.TokenMatch<App.L.TokenKind, App.L.Mode>;
            using System.Linq;

            namespace App
            {
                partial class L
                {
                    private static partial void Private(ref TokenMatch<TokenKind, Mode> match) => match.Extend();
                    static partial void Classic(ref TokenMatch<TokenKind, Mode> other) => other.Extend();
                    internal static partial void Bytes(scoped ref Match @ref) => @ref.Extend();
                    static void Equals(ref Match match) => match.Extend();
                    static partial void BothParts(ref Match match);
                    static partial void BothParts(ref Match match) => match.Extend();
                    static void @event(ref Match match) => match.Extend();
                    static void @event(int overload) { }
                }
            }

            static class Test { public static object Run() => string.Join(" ", App.L.Tokenize("a?b?c?d?e?f?").Select(token => token.Kind)); }
            """).Generate().AssertClean().Run());

    [Theory]
    [InlineData("")]
    [InlineData("partial class L { private static partial void OnWrod(ref TokenMatch<TokenKind, Mode> match) { } }")]
    [InlineData("partial class L { static partial void OnWord(ref TokenMatch<TokenKind, Mode> match); }")]
    public void A_missing_callback_is_shown_as_it_must_be_written(string code) => Generate("call OnWord", code)
        .AssertReports("LEX311", "OnWord", $"The lexer's class has no body for 'OnWord'. Add to a partial part of it: {Shape}")
        .AssertCompiles();

    [Theory]
    [InlineData("partial void OnWord(ref TokenMatch<TokenKind, Mode> match) { }")]
    [InlineData("static partial void OnWord(TokenMatch<TokenKind, Mode> match) { }")]
    [InlineData("private static partial bool OnWord(ref TokenMatch<TokenKind, Mode> match) => true;")]
    [InlineData("static partial void OnWord() { }")]
    [InlineData("static void OnWord(ref TokenMatch<Mode, TokenKind> match) { }")]
    [InlineData("static int OnWord => 0;")]
    public void A_callback_of_another_shape_is_too(string member) => Generate("call OnWord", $"partial class L {{ {member} }}")
        .AssertReports("LEX312", "OnWord", $"'OnWord' has the wrong shape for a callback. Write: {Shape}")
        .AssertCompiles();

    [Fact]
    public void A_callback_cannot_take_a_generated_members_name() => Generate("call Token", "")
        .AssertReports("LEX307", "Token", "Every lexer has a member named 'Token', so a callback cannot have that name. Write 'OnToken'.")
        .AssertCompiles();

    [Theory]
    [InlineData("int", "int")]
    [InlineData("Int32", "int")]
    [InlineData("TimeSpan", "global::System.TimeSpan")]
    [InlineData("BigInteger", "global::System.Numerics.BigInteger")]
    [InlineData("System.Net.IPAddress", "global::System.Net.IPAddress")]
    [InlineData("Guid", "global::App.Guid")]
    public void A_type_is_found_in_the_lexers_namespace_and_then_in_System(string written, string found) =>
        Assert.Contains(found, Generate($"as {written}", "public " + Parsable("Guid")).AssertClean().Source);

    [Theory]
    [InlineData("Nope", "LEX313", "There is no type 'Nope' in the lexer's namespace or in System. Check its spelling, or write it with its namespace.")]
    [InlineData("Random", "LEX314", "'Random' cannot be parsed: it is no built-in type, and does not implement ISpanParsable<Random>.")]
    public void A_type_that_cannot_be_parsed_is_an_error(string written, string id, string message) =>
        Generate($"as {written}", "").AssertReports(id, written, message).AssertCompiles();

    private static string Parsable(string name) => $$"""
        struct {{name}} : System.ISpanParsable<{{name}}>
        {
            public static {{name}} Parse(string text, System.IFormatProvider? provider) => default;
            public static {{name}} Parse(System.ReadOnlySpan<char> text, System.IFormatProvider? provider) => default;
            public static bool TryParse(string? text, System.IFormatProvider? provider, out {{name}} value) { value = default; return true; }
            public static bool TryParse(System.ReadOnlySpan<char> text, System.IFormatProvider? provider, out {{name}} value) { value = default; return true; }
        }
        """;

    private static GeneratorRun Generate(string option, string code) =>
        TestProject.OfSpec($"lexer L\nword [a-z] -> {option}").WithCode("namespace App;\n" + code).Generate();
}
