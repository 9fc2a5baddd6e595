using HotChocolate.Language;

namespace Lexsmith.ColdStart.Pairs;

/// <summary>The kinds of the spec <c>graphql</c> with HotChocolate's numbers, so that one parser serves both.</summary>
internal enum QueryKind
{
    Error = 100,
    EndOfInput = TokenKind.EndOfFile,
    Bang = TokenKind.Bang,
    Dollar = TokenKind.Dollar,
    Ampersand = TokenKind.Ampersand,
    OpenParen = TokenKind.LeftParenthesis,
    CloseParen = TokenKind.RightParenthesis,
    OpenBracket = TokenKind.LeftBracket,
    CloseBracket = TokenKind.RightBracket,
    OpenBrace = TokenKind.LeftBrace,
    CloseBrace = TokenKind.RightBrace,
    Colon = TokenKind.Colon,
    Equal = TokenKind.Equal,
    At = TokenKind.At,
    Bar = TokenKind.Pipe,
    Dot = TokenKind.Dot,
    Spread = TokenKind.Spread,
    Name = TokenKind.Name,
    Integer = TokenKind.Integer,
    Float = TokenKind.Float,
    String = TokenKind.String,
    BlockString = TokenKind.BlockString,
}

[Lexer(NoVisitors = true, Kinds = typeof(QueryKind)), ImportTokens("graphql")]
internal static partial class GraphQLLexer;

/// <summary>HotChocolate gives comments as tokens, and they count for nothing.</summary>
internal static class GraphQL
{
    public static long PeerKinds(byte[] text)
    {
        var sum = 0L;
        for (var reader = new Utf8GraphQLReader(text, int.MaxValue); reader.Read();)
        {
            sum += reader.Kind == TokenKind.Comment ? 0 : (int)reader.Kind + reader.Start;
        }

        return sum;
    }

    public static long Kinds(byte[] text)
    {
        var sum = 0L;
        for (var cursor = GraphQLLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += (int)token.Kind + token.Start;
        }

        return sum;
    }

    public static long PeerPlaces(byte[] text)
    {
        var sum = 0L;
        for (var reader = new Utf8GraphQLReader(text, int.MaxValue); reader.Read();)
        {
            sum += reader.Kind == TokenKind.Comment ? 0 : (int)reader.Kind + reader.Start + reader.Line + reader.Column;
        }

        return sum;
    }

    public static long Places(byte[] text)
    {
        var sum = 0L;
        for (var cursor = GraphQLLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += (int)token.Kind + token.Start + token.Line + token.Column;
        }

        return sum;
    }

    public static long PeerValues(byte[] text)
    {
        var sum = 0L;
        for (var reader = new Utf8GraphQLReader(text, int.MaxValue); reader.Read();)
        {
            sum += reader.Kind switch
            {
                TokenKind.String or TokenKind.BlockString => reader.GetString().Length,
                TokenKind.Comment => 0,
                _ => reader.Start,
            };
        }

        return sum;
    }

    public static long Values(byte[] text)
    {
        var sum = 0L;
        for (var cursor = GraphQLLexer.ScanCursor(text); cursor.MoveNext();)
        {
            var token = cursor.Current;
            sum += token.Kind is QueryKind.String or QueryKind.BlockString ? token.Value.Length : token.Start;
        }

        return sum;
    }

    public static long PeerParse(byte[] text, bool keepsPlaces) => new QueryParser<PeerTokens>(new(text), keepsPlaces).ParseAndSum();

    public static long Parse(byte[] text, bool keepsPlaces) => new QueryParser<CursorTokens>(new(text), keepsPlaces).ParseAndSum();
}
