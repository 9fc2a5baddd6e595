using System.Text;

namespace Lexsmith.Classic.Tests;

/// <summary>A reader that gives one character at a time never fills the buffer, so none of the shortcuts over it apply.</summary>
public class BufferingTests
{
    private const string Characters = "  \0\t\r\n\"'\\/*-.09azAZ\u007F\u0080\u00E9\u0161\u8061\uFFFF";

    [Fact]
    public void Buffering_changes_no_token_while_the_settings_change()
    {
        for (var seed = 0; seed < Seeds.Scale * 100; seed++)
        {
            var (random, text) = (new Random(seed), new StringBuilder());
            while (text.Length < 10_000)
            {
                text.Append(random.GetItems<char>(Characters, random.Next(3))).Append(random.GetItems<char>("abz", random.Next(20)));
            }

            Assert.Equal(Read(seed, TextReader.Synchronized(new StringReader(text.ToString()))), Read(seed, new StringReader(text.ToString())));
        }
    }

    private static List<(int Type, string Text, double Number, int Line)> Read(int seed, TextReader reader)
    {
        var (random, tokenizer, tokens) = (new Random(seed), new StreamTokenizer(reader), new List<(int, string, double, int)>());
        while (tokenizer.NextToken() != StreamTokenizer.EndOfInput)
        {
            tokens.Add((tokenizer.TokenType, tokenizer.StringValue, tokenizer.NumberValue, tokenizer.LineNumber));
            var low = Characters[random.Next(Characters.Length)];
            Action[] settings =
            [
                () => tokenizer.WordChars(low, low + random.Next(30)), () => tokenizer.WhitespaceChars(low, low), () => tokenizer.OrdinaryChar(low),
                () => tokenizer.QuoteChar(low), () => tokenizer.LowerCaseMode(random.Next(2) == 0), tokenizer.ParseNumbers,
            ];
            settings.ElementAtOrDefault(random.Next(60))?.Invoke();
        }

        return tokens;
    }
}
