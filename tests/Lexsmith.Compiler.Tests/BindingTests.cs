using System.Text;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Tests;

public class BindingTests
{
    private const string Calc = "whitespace [ \\t]\nword [a-zé] # names\nkeywords\tlet if\nquote '\"' -> escape \"\\\\\"\n";

    public static TheoryData<string> ReadyMade => [.. ReadyMadeSpecs.Names];

    [Theory]
    [InlineData("keywords if SELECT group_by \"order by\" \"#include\" x86", "IfKeyword SelectKeyword GroupByKeyword OrderByKeyword IncludeKeyword X86Keyword")]
    [InlineData("symbols + == \"->\" \\ `~ {|}", "Plus EqualEqual MinusGreater Backslash BacktickTilde OpenBraceBarCloseBrace")]
    [InlineData("keywords Bool = true false\nsymbols Op = + -", "Bool Op")]
    [InlineData("symbols = ==\ntoken Tabs = \"\\t\" -> error \"no\"", "Equal EqualEqual")]
    [InlineData("keywords a b\nremove AKeyword\nnewline\nindent", "BKeyword NewLine Indent Dedent")]
    public void Kinds_are_named_and_ordered_by_their_rules(string text, string kinds) => Assert.Equal(kinds, new TestSpec(text).Kinds);

    [Theory]
    [InlineData("lexer A\nimport \"base.tokens\"", "quote '\"'\nsymbols + -\nnumber")]
    [InlineData("import \"base.tokens\"\nimport \"base.tokens\"", "quote '\"'\nsymbols + -\nnumber")]
    [InlineData("import \"base.tokens\"\nquote Text = '\"' -> doubled\ntoken Add = \"+\"", "symbols -\nnumber\nquote Text = '\"' -> doubled\ntoken Add = \"+\"")]
    [InlineData("import \"base.tokens\"\nremove String Plus", "symbols -\nnumber")]
    [InlineData("newline\nmode Inner\nimport \"base.tokens\"\nword [a]", "newline\nmode Inner\nquote '\"'\nsymbols + -\nnumber\nword [a]")]
    [InlineData("import \"modes.tokens\"\nnumber", "newline\nmode Other\nword [a]\nmode Main\nnumber")]
    [InlineData("fragment D = [x]\nimport \"digits.tokens\"\ntoken B = /{D}/", "token A = /[0-9]/\ntoken B = /x/")]
    [InlineData("word [a-f]\nword [x] [0-9]", "word [a-fx] [a-f0-9]")]
    [InlineData("token A = /{D}+/ -> ignorecase\nfragment D = [a-c]", "token A = /[a-cA-C]+/")]
    public void Two_ways_to_say_the_same_give_the_same_tables(string text, string plain)
    {
        var spec = new TestSpec(
            text,
            ("base.tokens", "lexer Base\nquote '\"'\nsymbols + -\nnumber"),
            ("modes.tokens", "newline\nmode Other\nword [a]"),
            ("digits.tokens", "fragment D = [0-9]\ntoken A = /{D}/"));

        Assert.Equal(new TestSpec(plain).Tables, spec.Tables);
    }

    [Fact]
    public void A_spec_means_the_same_however_it_is_saved()
    {
        string[] variants =
        [
            "\uFEFF" + Calc,
            Calc.Replace("\n", "\r\n"),
            Calc.Replace("\n", "\r"),
            Calc.Replace("\n", " \t\n\t"),
            Calc.Replace("let if", "let\u00A0if"),
            Encoding.Latin1.GetString(Encoding.Unicode.GetBytes(Calc)),
        ];

        Assert.All(variants, variant => Assert.Equal(new TestSpec(Calc).Tables, new TestSpec(variant).Tables));
    }

    [Fact]
    public void Categories_are_ordered_from_the_most_specific()
    {
        var grammar = new TestSpec("keywords get -> is Name, is Accessor\ncategory Accessor : Contextual\ncategory Contextual : Keyword").Clean().Grammar;

        Assert.Equal(["Accessor", "Contextual", "Name", "Keyword"], grammar.Kinds[^1].Categories.Select(number => grammar.Categories[number].Name));
    }

    [Fact]
    public void Display_names_are_the_text_or_words() => Assert.Equal(
        ["end of input", "error", "byte order mark", "'=='", "number", "html tag", "sign"],
        new TestSpec("symbols ==\nnumber\ntoken HTMLTag = /<a>/\nsymbols Sign = + -").Clean().Grammar.Kinds.Select(kind => kind.DisplayName));

    [Theory]
    [MemberData(nameof(ReadyMade))]
    public void A_ready_made_spec_has_no_warning_and_equals_its_import(string name) =>
        Assert.Equal(new TestSpec(ReadyMadeSpecs.TextOf(name)).Tables, new TestSpec($"import {name}").Tables);
}
