using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>A caller that catches a callback's exception and goes on loses no token.</summary>
public class ThrowingCallbackTests
{
    public static TheoryData<int> WordsBefore => [1, 700, 3000, 30_000];

    [Theory]
    [MemberData(nameof(WordsBefore))]
    public void An_enumerator_goes_on_with_the_next_token(int wordsBefore)
    {
        var (lexer, text, starts, throws) = (ThrowingOnce(), TextWith(wordsBefore), new List<int>(), 0);
        var scanner = new SpanCursor<char>(lexer.Definition, text, default);
        for (var hasMore = true; hasMore;)
        {
            try
            {
                hasMore = scanner.MoveNext();
                starts.AddRange(hasMore ? [scanner.Current.Start] : []);
            }
            catch (FormatException)
            {
                throws++;
            }
        }

        Assert.Equal(1, throws);
        Assert.Equal(StartsIn(text), starts);
    }

    [Theory]
    [MemberData(nameof(WordsBefore))]
    public void A_cursor_goes_on_with_the_next_token(int wordsBefore)
    {
        var (lexer, text, starts, throws) = (ThrowingOnce(), TextWith(wordsBefore), new List<int>(), 0);
        var cursor = new SpanCursor<char>(lexer.Definition, text, default);
        for (var hasMore = true; hasMore;)
        {
            try
            {
                hasMore = cursor.MoveNext();
                starts.AddRange(hasMore ? [cursor.Current.Start] : []);
            }
            catch (FormatException)
            {
                throws++;
            }
        }

        Assert.Equal(1, throws);
        Assert.Equal(StartsIn(text), starts);
    }

    private static string TextWith(int wordsBefore) => string.Concat(Enumerable.Range(0, 2 * wordsBefore).Select(word => word == wordsBefore ? "b " : "a "));

    private static IEnumerable<int> StartsIn(string text) => Enumerable.Range(0, text.Length / 2).Select(word => 2 * word);

    private static TestLexer ThrowingOnce()
    {
        var hasThrown = false;
        return TestLexer.Of("whitespace [ ]\nword [ab] -> call Check", TokenCallbacks.Create((ref TokenMatch<Numbered, Numbered> match) =>
        {
            if (match.Text is "b" && !hasThrown)
            {
                hasThrown = true;
                throw new FormatException();
            }
        }));
    }
}
