using System.Collections.Immutable;
using System.Text;
using static Lexsmith.Tests.Api.TypedefLexer;

namespace Lexsmith.Tests.Api;

public class CallbackStateTests
{
    private static readonly ImmutableHashSet<string> Known = ["size"];

    [Theory]
    [InlineData("string")]
    [InlineData("stream")]
    [InlineData("list")]
    [InlineData("UTF-8 list")]
    public void A_parser_that_learns_a_name_has_the_tokens_ahead_scanned_again(string source)
    {
        const string Text = "T ; typedef T ; T x ; T";
        using var reader = source switch
        {
            "string" => Read(Text),
            "stream" => Read(new ChoppedStream(Encoding.UTF8.GetBytes(Text), _ => 3)),
            "list" => Read(Tokenize(Text)),
            _ => Read(TokenizeUtf8(Encoding.UTF8.GetBytes(Text))),
        };
        reader.SkipTo(TokenKind.TypedefKeyword);
        using var beforeTypedef = reader.Mark();
        var name = reader.Take(2).Last().Text;
        Assert.Equal((TokenKind.Word, null), (reader.Peek(1).Kind, reader.CallbackState));

        reader.CallbackState = ImmutableHashSet.Create(name);
        Assert.Equal("Semicolon(;) TypeName(T) Word(x) Semicolon(;) TypeName(T)", Printed.Kinds(reader));

        reader.Reset(beforeTypedef);
        Assert.Equal((TokenKind.Word, null), (reader.Peek(3).Kind, reader.CallbackState));
    }

    [Fact]
    public void Lists_their_edits_and_readers_can_begin_with_a_state()
    {
        var tokens = TokenizeMemory("size x".AsMemory(), callbackState: Known);
        using var reader = Read("size x");
        reader.CallbackState = Known;

        Assert.All([tokens, Read(tokens), reader, TokenizeUtf8("size x"u8.ToArray(), callbackState: Known)], (IEnumerable<Token> each) => Assert.Equal("TypeName(size) Word(x)", Printed.Kinds(each)));
        Assert.Equal("Word(y) TypeName(size) Word(x)", Printed.Kinds(tokens.Edit(0, 0, "y ")));
        Assert.Equal("Word(size)", Printed.Kinds(Tokenize("size")));
    }

    [Fact]
    public void Scan_can_begin_with_a_state()
    {
        var kinds = new List<TokenKind>();
        foreach (var token in Scan("size x", default, Known))
        {
            kinds.Add(token.Kind);
        }

        foreach (var token in Scan("size"u8, default, Known))
        {
            kinds.Add(token.Kind);
        }

        Assert.Equal([TokenKind.TypeName, TokenKind.Word, TokenKind.TypeName], kinds);
    }

    [Fact]
    public void A_callbacks_message_stays_with_its_stored_token()
    {
        var text = string.Concat(Enumerable.Range(0, 3000).Select(index => index % 7 == 0 ? $"bad{index} " : "fine "));
        var messages = Enumerable.Range(0, 3000).Select(index => index % 7 == 0 ? $"bad{index} is reserved" : null);

        Assert.Equal(messages, Tokenize(text).Select(token => token.ErrorMessage));
        Assert.Equal(messages, Read(new StringReader(text)).ToList().Select(token => token.ErrorMessage));
        Assert.Equal("1:1: expected word but found 'bad0' (bad0 is reserved)", Assert.Throws<LexerException>(() => Read(text).Expect(TokenKind.Word)).Message);
    }

    [Fact]
    public void An_edit_that_changes_only_a_later_message_reports_that_token() =>
        Assert.Equal(new TokenChange(0, 2, 2), Tokenize("x bad").Edit(0, 1, ";").Change);
}

[Lexer, Whitespace("[ ]"), Word("[a-zA-Z0-9]", Call = nameof(OnWord)), Keywords("typedef"), Symbols(";"), Token("TypeName")]
internal static partial class TypedefLexer
{
    private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match)
    {
        var text = match.Text.ToString();
        match.Kind = match.State is ImmutableHashSet<string> names && names.Contains(text) ? TokenKind.TypeName : match.Kind;
        if (text.StartsWith("bad", StringComparison.Ordinal))
        {
            match.Fail(match.PreviousKind == TokenKind.Semicolon ? $"{text} cannot start a statement" : $"{text} is reserved");
        }
    }
}
