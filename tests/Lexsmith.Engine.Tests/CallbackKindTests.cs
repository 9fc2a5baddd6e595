using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>The lanes go on after a callback with the kind that it has set, which rules may ask for.</summary>
public class CallbackKindTests
{
    private const string Rules = "whitespace [ \\n]\nword [a-cé] -> call Rename\ntoken Type\nordinary\n";

    private static readonly string[] Askers =
    [
        "token Call = \"(\" -> after Word", "token Cast = \"(\" -> after Type", "token Name = /a+/ -> after Type", "token Long = /a+b+c/ -> notafter Word",
        "token Gap = / +/ -> trivia, after Type", "token Head = \"(\" -> linestart blanks, after Type", "comment \"//\"\nquote Regex = \"/\" -> notafter Word",
        "token Lead = \"/\" -> more\ntoken Tail = \"(\" -> after Type", "until Rest = \")\" -> after Type", "token Hidden = \"/\" -> trivia, push Inner\nmode Inner : Main\ntoken Inside = \"(\" -> after Type, pop",
    ];

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Askers.Length)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void The_lanes_equal_the_scanner(int row)
    {
        var lexer = Compile(Askers[row]);
        foreach (var seed in Enumerable.Range(0, 10 * Seeds.Scale))
        {
            var text = Texts.Shuffled(new Random(seed), 3000, "a", "b", "b", "c", "é", " ", " ", " ", "\n", "(", ")", "/", seed == 0 ? new string(' ', 300) : "  ");
            var bytes = Encoding.UTF8.GetBytes(text);
            lexer.AssertSame(lexer.ScanAlone<char>(text), lexer.Scan<char>(text, LaneUse.Always), $"seed {seed}");
            lexer.AssertSame(lexer.ScanAlone<byte>(bytes), lexer.Scan<byte>(bytes, LaneUse.Always), $"seed {seed}, UTF-8");
        }
    }

    [Theory]
    [InlineData("@a", 1, "Word(@) Word(a)")]
    [InlineData("@@éa b", 1, "Word(@@é) Word(a) Word(b)")]
    [InlineData("b @@a", 2, "Word(b) Word(@) Word(@a)")]
    public void A_callback_can_give_back_what_more_has_joined(string text, int count, string expected)
    {
        var lexer = TestLexer.Of(
            "whitespace [ ]\nsymbols @ -> more\nword [a-cé] -> call Shorten",
            TokenCallbacks.Create((ref TokenMatch<Numbered, Numbered> match) => match.Shorten(match.Text[0] == '@' && match.Text.Length > count ? count : 0)));
        var tokens = lexer.Enumerate<char>(text, default);

        Assert.Equal(expected, lexer.Print(text, tokens));
        Assert.Equal(tokens.Select(token => token.Code), lexer.Enumerate<byte>(Encoding.UTF8.GetBytes(text), default).Select(token => token.Code));
        lexer.AssertSame(tokens, lexer.Scan<char>(text, LaneUse.Always, keepTrivia: false), "lanes");
    }

    private static TestLexer Compile(string asker)
    {
        TestLexer lexer = null;
        Numbered Kind(string name) => (Numbered)Array.FindIndex(lexer.Definition.Tables.Kinds.ToArray(), kind => kind.Name == name);
        return lexer = TestLexer.Of(Rules + asker, TokenCallbacks.Create((ref TokenMatch<Numbered, Numbered> match) =>
        {
            match.Kind = match.Text is "cc" ? Kind("Whitespace") : match.Text[0] == 'b' ? Kind("Type") : match.Kind;
            if (match.Text is "bb" && match.Peek() == '\n')
            {
                match.Extend(match.Peek(1) == '(' ? 1 : 0);
            }
        }));
    }
}
