namespace Lexsmith.Generator.Tests;

/// <summary>The methods of <c>convert</c>, and numbers in the types of <c>as</c> and <c>ValueAs</c>.</summary>
public class ValueBindingTests
{
    private const string Shape = "private static string Read(string value) { ... }";

    [Fact]
    public void A_convert_method_runs_last_and_its_refusal_gets_the_tokens_place() => Assert.Equal(
        "42|1:7: odd|FormatException|False|1:11: '0' has no value",
        Run(
            """quote "'" -> escape "\\", convert Read, as int""",
            """
            var tokens = App.L.Tokenize(@"'\x34''3' '0'");
            var error = Fail(() => tokens[1].Value);
            return $"{tokens[0].StringValue}|{error.Message}|{error.InnerException?.GetType().Name}|{tokens[1].TryGetValue(out _)}|{Fail(() => tokens[2].Value).Message}";
            """,
            """private static string Read(string value) => value == "3" ? throw new System.FormatException("odd") : value == "0" ? null! : value + "2";"""));

    [Theory]
    [InlineData("", "The lexer's class has no method 'Read'. Add to a partial part of it: " + Shape)]
    [InlineData("string Read(string value) => value;", "'Read' has the wrong shape for 'convert'. Write: " + Shape)]
    [InlineData("static int Read(string value) => 0;", "'Read' has the wrong shape for 'convert'. Write: " + Shape)]
    public void A_missing_convert_method_is_shown_as_it_must_be_written(string member, string message) =>
        TestProject.OfSpec("lexer L\nnumber -> convert Read").WithCode($"namespace App {{ partial class L {{ {member} }} }}").Generate().AssertReports("LEX052", "Read", message).AssertCompiles();

    [Theory]
    [InlineData("Half", "99999", "1:1: '99999' is out of range for Half")]
    [InlineData("Half", "0x10", "16")]
    [InlineData("Half", "-Infinity", "-Infinity")]
    [InlineData("Int128", "0x80000000000000000000000000000000", "1:1: '0x80000000000000000000000000000000' is out of range for Int128")]
    [InlineData("nint", "99999999999999999999", "1:1: '99999999999999999999' is out of range for IntPtr")]
    [InlineData("BigInteger", "0x10000000000000001", "18446744073709551617")]
    [InlineData("decimal", "0.10", "0.10")]
    [InlineData("long", "1.5", "1:1: '1.5' is not a valid Int64")]
    public void A_number_is_read_exactly_or_refused(string type, string text, string expected) => Assert.Equal($"{expected}|{expected}", Run(
        $"token Item = /[^ ]+/ -> as {type}",
        $$"""
        var token = App.L.Tokenize("{{text}}")[0];
        string Show(Func<object> read) { try { return FormattableString.Invariant($"{read()}"); } catch (LexerException error) { return error.Message; } }
        return Show(() => token.ItemValue) + "|" + Show(() => token.ValueAs<{{type}}>());
        """));

    private static object Run(string rules, string statements, string members = "") => TestProject.OfSpec($"lexer L\nwhitespace [ ]\n{rules}").WithCode($$"""
        using System;
        using System.Numerics;

        namespace App { partial class L { {{members}} } }

        static class Test
        {
            public static object Run() { {{statements}} }

            static LexerException Fail(Func<object> read)
            {
                try { throw new InvalidOperationException($"It has the value {read()}."); }
                catch (LexerException error) { return error; }
            }
        }
        """).Generate().AssertClean().Run();
}
