using Lexsmith.Tokens;

namespace Lexsmith.Tests;

/// <summary>Prints the tokens of any lexer, so that a test can compare one string.</summary>
internal static class Printed
{
    /// <summary>Each token as <c>Kind(text)</c>.</summary>
    public static string Kinds<TToken>(IEnumerable<TToken> tokens)
        where TToken : struct, IStoredToken<TToken> => string.Join(" ", tokens.Select(token => $"{token.ToString().Split(' ')[0]}({token.Unwrap().Text})"));

    /// <summary>The values, with bars between.</summary>
    public static string Values<TToken>(IEnumerable<TToken> tokens)
        where TToken : struct, IStoredToken<TToken> => string.Join("|", tokens.Select(token => token.Unwrap().GetValue<string>()));

    /// <summary>Checks that the tokens, with trivia, are the text, and gives the errors among them.</summary>
    public static List<string> ErrorsOfWhole<TToken>(TokenList<TToken> tokens)
        where TToken : struct, IStoredToken<TToken>
    {
        var (errors, position) = (new List<string>(), 0L);
        foreach (var token in tokens)
        {
            var inner = token.Unwrap();
            position = inner.Start == position ? position + inner.Length : -1;
            if (inner.ErrorMessage is not null)
            {
                errors.Add($"{token}: {inner.ErrorMessage}");
            }
        }

        Assert.Equal(tokens.Text.Length, position);
        return errors;
    }
}
