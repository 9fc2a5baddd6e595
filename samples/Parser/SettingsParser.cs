using Lexsmith;
using static Parser.SettingsLexer;

namespace Parser;

/// <summary>A recursive-descent parser. After a mistake it skips to the next setting, so one run finds them all.</summary>
internal sealed class SettingsParser(TokenReader tokens)
{
    public Dictionary<string, string> Settings { get; } = [];

    public List<LexerException> Mistakes { get; } = [];

    public void ParseAll() => ParseSettings("", TokenKind.EndOfInput);

    private void ParseSettings(string prefix, TokenKind end)
    {
        while (tokens.Peek().Kind != end && !tokens.IsAtEnd)
        {
            try
            {
                ParseSetting(prefix);
            }
            catch (LexerException mistake)
            {
                Mistakes.Add(mistake);
                tokens.SkipTo(TokenKind.Semicolon, end);
                tokens.TryTake(TokenKind.Semicolon);
            }
        }
    }

    private void ParseSetting(string prefix)
    {
        var name = tokens.Expect(TokenKind.Name);
        if (tokens.TryTake(TokenKind.OpenBrace))
        {
            ParseSettings($"{prefix}{name.Text}.", TokenKind.CloseBrace);
            tokens.Expect(TokenKind.CloseBrace);
            return;
        }

        tokens.Expect(TokenKind.Equal);
        if (!Settings.TryAdd(prefix + name.Text, ParseValue()))
        {
            throw name.CreateError($"'{name.Text}' is set twice");
        }

        tokens.Expect(TokenKind.Semicolon);
    }

    private string ParseValue() =>
        tokens.TryTake(TokenKind.String) ? tokens.Current.Value
        : tokens.TryTake(TokenKind.Number) ? $"{tokens.Current.NumberValue}"
        : tokens.TryTake(TokenKind.Boolean) ? $"{tokens.Current.BooleanValue}"
        : tokens.TryTake(TokenKind.OpenBracket) ? ParseList()
        : throw tokens.Unexpected("a value");

    private string ParseList()
    {
        var items = new List<string>();
        while (!tokens.TryTake(TokenKind.CloseBracket))
        {
            items.Add(items.Count == 0 || tokens.TryTake(TokenKind.Comma) ? ParseValue() : throw tokens.Unexpected("',' or ']'"));
        }

        return string.Join(" | ", items);
    }
}
