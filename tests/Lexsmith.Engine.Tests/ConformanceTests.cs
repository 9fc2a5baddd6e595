using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

public class ConformanceTests
{
    public static TheoryData<string> Cases => ConformanceCase.Names;

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_scanner_and_the_lanes_give_the_expected_tokens(string name)
    {
        var example = ConformanceCase.Named(name);
        var lexer = TestLexer.Of(example.Spec);
        foreach (var (text, expected) in example.Inputs)
        {
            var utf8 = Encoding.UTF8.GetBytes(text);
            foreach (var lanes in new[] { LaneUse.Never, LaneUse.Always })
            {
                Assert.Equal(expected, lexer.Scan<char>(text, lanes).Select(token => Describe(token, text[token.Start..token.End])));
                Assert.Equal(expected, lexer.Scan<byte>(utf8, lanes).Select(token => Describe(token, Encoding.UTF8.GetString(utf8[token.Start..token.End]))));
            }
        }

        ExpectedToken Describe(Scanned token, string text) => new(lexer.KindOf(token), text, lexer.IsTrivia(token));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_lanes_equal_the_scanner_on_the_inputs_shuffled_together(string name)
    {
        var example = ConformanceCase.Named(name);
        var lexer = TestLexer.Of(example.Spec);
        var text = Texts.Shuffled(new Random(1), 45_000, [" ", "\n", .. example.Inputs.Select(input => input.Text)]);
        var expected = lexer.ScanAlone<char>(text);
        lexer.AssertSame(expected, lexer.Scan<char>(text, LaneUse.Always), "lanes");
        lexer.AssertSame(expected, lexer.Enumerate<char>(text), "foreach");
    }
}
