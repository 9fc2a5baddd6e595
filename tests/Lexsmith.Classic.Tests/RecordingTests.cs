using System.Text;
using System.Text.Json;

namespace Lexsmith.Classic.Tests;

public class RecordingTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void StreamTokenizer_answers_as_the_JDK_did(bool isBuffered)
    {
        var scripts = Scripts.Read("stream");
        Assert.Equal(1000, scripts.Count);
        Assert.All(scripts, script =>
        {
            var reader = new StringReader(Scripts.Text(script.GetProperty("input")));
            var (tokenizer, answers) = (new StreamTokenizer(isBuffered ? reader : TextReader.Synchronized(reader)), new List<(int, object, int)>());
            foreach (var step in script.GetProperty("steps").EnumerateArray())
            {
                if (Scripts.Invoke(tokenizer, step) is int type)
                {
                    answers.Add((type, type == StreamTokenizer.Number ? tokenizer.NumberValue : tokenizer.StringValue, tokenizer.LineNumber));
                }
            }

            Assert.Equal(
                script.GetProperty("results").EnumerateArray().Select(each =>
                    (each[0].GetInt32(), each[1].ValueKind == JsonValueKind.Number ? each[1].GetDouble() : (object)Scripts.Text(each[1]), each[2].GetInt32())),
                answers);
        });
    }

    [Fact]
    public void StringTokenizer_answers_as_the_JDK_did()
    {
        var scripts = Scripts.Read("string");
        Assert.Equal(300, scripts.Count);
        Assert.All(scripts, script =>
        {
            var tokenizer = new StringTokenizer(Scripts.Text(script.GetProperty("input")), Scripts.Text(script.GetProperty("delimiters")), script.GetProperty("returnDelimiters").GetBoolean());
            Assert.Equal(
                script.GetProperty("results").EnumerateArray().Select(each => each.ValueKind switch
                {
                    JsonValueKind.Number => each.GetInt32(),
                    JsonValueKind.True or JsonValueKind.False => each.GetBoolean(),
                    _ => (object)Scripts.Text(each),
                }),
                script.GetProperty("steps").EnumerateArray().Select(step => Answer(tokenizer, step)).ToList());
        });
    }

    [Fact]
    public void Tokens_print_as_in_Java()
    {
        var tokenizer = new StreamTokenizer(new MemoryStream(Encoding.Latin1.GetBytes("é 2 -0 .00025 12345678.9 1000000000000000000000 'a b' +\n")));
        tokenizer.EolIsSignificant(true);
        var printed = new List<string> { tokenizer.ToString() };
        while (tokenizer.TokenType != StreamTokenizer.EndOfInput)
        {
            tokenizer.NextToken();
            printed.Add(tokenizer.ToString());
        }

        Assert.Equal(
            "NOTHING|é|n=2.0|n=-0.0|n=2.5E-4|n=1.23456789E7|n=1.0E21|a b|'+'|Token[EOL], line 2|Token[EOF], line 2",
            string.Join("|", printed.Select(each => each.EndsWith("], line 1", StringComparison.Ordinal) ? each[6..^9] : each)));
    }

    [Fact]
    public void Words_are_lowercased_as_in_Java_and_may_be_longer_than_the_buffer()
    {
        var tokenizer = new StreamTokenizer(new StringReader($"ΣΟΦΟΣ İI {new string('A', 20_000)} b"));
        tokenizer.LowerCaseMode(true);

        Assert.Equal(["σοφος", "i\u0307i", new string('a', 20_000), "b"], Enumerable.Range(0, 4).Select(_ => tokenizer.NextToken() == StreamTokenizer.Word ? tokenizer.StringValue : null).ToList());
    }

    [Fact]
    public void Enumerating_a_StringTokenizer_takes_its_tokens()
    {
        var tokenizer = new StringTokenizer("a b\tc\f");
        tokenizer.NextToken();

        Assert.Equal("b,c", string.Join(",", tokenizer));
        Assert.Throws<InvalidOperationException>(tokenizer.NextToken);
    }

    private static object Answer(StringTokenizer tokenizer, JsonElement step)
    {
        try
        {
            return Scripts.Invoke(tokenizer, step);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
