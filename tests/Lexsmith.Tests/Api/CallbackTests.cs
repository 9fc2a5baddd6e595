using System.Text;

namespace Lexsmith.Tests.Api;

public class CallbackTests
{
    [Fact]
    public void A_callback_looks_around_lengthens_and_changes_kind_and_mode() => Assert.Equal(
        "Counted(2😀é) Word(b) Dot(.) Member(c) Call(f) OpenParen(() Inside(x) CloseParen()) Error(9ab)",
        Printed.Kinds(CallingLexer.Tokenize("2😀éb. c f(x) 9ab")));

    [Fact]
    public void Callbacks_give_the_same_tokens_in_UTF8_in_pieces_and_after_edits()
    {
        var random = new Random(1);
        string Next(int count) => string.Concat(random.GetItems(["1", "3", "a", "bc", "é", "😀", ".", "(", ")", " ", " "], count));

        var tokens = CallingLexer.Tokenize(Next(30_000));
        for (var round = 0; round < 30; round++)
        {
            var start = (int)tokens[random.Next(tokens.Count)].Start;
            tokens = tokens.Edit(start, 0, Next(2));
            Assert.True(CallingLexer.Tokenize(tokens.Text).SequenceEqual(tokens));
        }

        var (bytes, index) = (Encoding.UTF8.GetBytes(tokens.Text), 0);
        Assert.True(tokens.SequenceEqual(CallingLexer.Read(new ChoppedStream(bytes, _ => random.Next(1, 9)), Encoding.UTF8)));
        foreach (var token in CallingLexer.Scan(bytes))
        {
            Assert.Equal((tokens[index].Kind, tokens[index++].Text), (token.Kind, Encoding.UTF8.GetString(token.Text)));
        }

        Assert.Equal(tokens.Count, index);
    }

    [Fact]
    public void A_callback_remembers_shortens_words_its_own_error_and_changes_mode_twice()
    {
        const string Text = "é😀 a a\n  b... a <>>";
        string[] expected = ["Other(é)", "Other(😀)", "Word(a)", "Error(a) 'a' again in column 7", "Word(b)", "Other(.)", "Other(.)", "Other(.)", "Word(a)", "Open(<)", "Inner(>)", "Outer(>)"];

        var scanned = new List<string>();
        foreach (var token in RememberingLexer.Scan(Encoding.UTF8.GetBytes(Text)))
        {
            scanned.Add($"{token.Kind}({Encoding.UTF8.GetString(token.Text)}) {token.ErrorMessage}".Trim());
        }

        Assert.Equal(expected, scanned);
        Assert.Equal(expected, RememberingLexer.Tokenize(Text).Select(token => $"{token.Kind}({token.Text}) {token.ErrorMessage}".Trim()));
    }

    [Fact]
    public void A_match_cannot_be_shortened_to_nothing() =>
        Assert.StartsWith("A token must keep at least one code point.", Assert.Throws<ArgumentOutOfRangeException>(() => RememberingLexer.Tokenize("!")).Message, StringComparison.Ordinal);
}

[Lexer, Whitespace(@"[ \n]"), Token("Word", Pattern = @"[a-z]\.*", Call = nameof(OnWord)), Ordinary(Name = "Other")]
[Token("Open", Pattern = "<", Call = nameof(OnOpen)), Token("Bang", Pattern = "!", Call = nameof(OnBang))]
[Token("Inner", Pattern = ">", Mode = "In", Pop = true), Token("Outer", Pattern = ">", Mode = "Out")]
internal static partial class RememberingLexer
{
    // No word may stand twice in a row.
    private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match)
    {
        match.Shorten(match.Text.Length - 1);
        if (match.Text[0].Equals(match.State))
        {
            match.Fail($"'{match.Text}' again in column {match.Column}");
        }

        match.State = match.Text[0];
    }

    private static partial void OnOpen(ref TokenMatch<TokenKind, Mode> match)
    {
        match.GoTo(Mode.Out);
        match.Push(Mode.In);
    }

    private static partial void OnBang(ref TokenMatch<TokenKind, Mode> match) => match.Shorten();
}

[Lexer, Whitespace("[ ]"), Word("[a-zé]", Call = nameof(OnWord)), Token("Counted", Pattern = "[0-9]", Call = nameof(OnCount)), Symbols("."), Token("Member"), Token("Call")]
[Symbols("(", Mode = "Arguments"), Symbols(")", Mode = "Arguments", Pop = true), Word("[^()]", Name = "Inside", Mode = "Arguments")]
internal static partial class CallingLexer
{
    private static partial void OnWord(ref TokenMatch<TokenKind, Mode> match)
    {
        match.Kind = match.PreviousKind == TokenKind.Dot ? TokenKind.Member : match.Peek() == '(' ? TokenKind.Call : match.Kind;
        if (match.Kind == TokenKind.Call)
        {
            match.Push(Mode.Arguments);
        }
    }

    // A digit counts the characters after it.
    private static partial void OnCount(ref TokenMatch<TokenKind, Mode> match)
    {
        var count = match.Text[0] - '0';
        var isComplete = match.Peek(count - 1) >= 0;
        match.Extend(count);
        if (!isComplete)
        {
            match.Fail();
        }
    }
}
