using System.Text;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Compiler.Binding;

/// <summary>Derives the names of kinds from keywords and symbols, and the names that messages show.</summary>
internal static class KindNames
{
    /// <summary>For a message about a kind that does not exist.</summary>
    public const string Advice = "A keyword's kind is written as in IfKeyword, and a symbol's as in EqualEqual.";

    private const string Punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    private static readonly string[] PunctuationNames =
    [
        "Bang", "Quote", "Hash", "Dollar", "Percent", "Ampersand", "Apostrophe", "OpenParen", "CloseParen", "Star", "Plus", "Comma", "Minus", "Dot", "Slash", "Colon",
        "Semicolon", "Less", "Equal", "Greater", "Question", "At", "OpenBracket", "Backslash", "CloseBracket", "Caret", "Underscore", "Backtick", "OpenBrace", "Bar",
        "CloseBrace", "Tilde",
    ];

    /// <summary>Null if the keyword gives no identifier.</summary>
    public static string? OfKeyword(string keyword) => FromWords(keyword) is { Length: > 0 } words && Identifier.IsValid(words + "Keyword") ? words + "Keyword" : null;

    /// <summary>Null if a character of the symbol has no name.</summary>
    public static string? OfSymbol(string symbol) =>
        symbol.All(Punctuation.Contains) && string.Concat(symbol.Select(each => PunctuationNames[Punctuation.IndexOf(each)])) is var name && Identifier.IsValid(name) ? name : null;

    /// <summary>The runs of letters and digits, each capitalised: <c>group_by</c> gives <c>GroupBy</c>.</summary>
    public static string FromWords(string text)
    {
        var name = new StringBuilder();
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsLetterOrDigit(text[index]))
            {
                name.Append(index > 0 && char.IsLetterOrDigit(text[index - 1]) ? char.ToLowerInvariant(text[index]) : char.ToUpperInvariant(text[index]));
            }
        }

        return name.ToString();
    }

    /// <summary>A name as words in a sentence: <c>EndOfInput</c> gives <c>end of input</c>, and <c>HTMLTag</c> gives <c>html tag</c>.</summary>
    public static string ToWords(string name)
    {
        var words = new StringBuilder();
        for (var index = 0; index < name.Length; index++)
        {
            var startsWord = index > 0 && char.IsUpper(name[index]) && name[index - 1] != '_'
                && (!char.IsUpper(name[index - 1]) || (index + 1 < name.Length && char.IsLower(name[index + 1])));
            words.Append(startsWord ? " " : "").Append(name[index] == '_' ? ' ' : char.ToLowerInvariant(name[index]));
        }

        return words.ToString().Trim() is { Length: > 0 } text ? text : name;
    }
}
