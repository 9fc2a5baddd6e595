using System.Diagnostics.CodeAnalysis;
using HotChocolate.Language;

namespace Lexsmith.ColdStart.Pairs;

/// <summary>What <see cref="QueryParser{TTokens}"/> asks of a lexer. All but <see cref="Advance"/> is about the token that comes next.</summary>
internal interface IQueryTokens
{
    QueryKind Kind { get; }

    ReadOnlySpan<byte> Text { get; }

    string Value { get; }

    (int Line, int Column) Place { get; }

    void Advance();
}

internal ref struct CursorTokens(ReadOnlySpan<byte> text) : IQueryTokens
{
    private GraphQLLexer.Utf8TokenCursor _cursor = GraphQLLexer.ScanCursor(text);

    public QueryKind Kind => _cursor.Peek().Kind;

    public ReadOnlySpan<byte> Text => _cursor.Peek().Text;

    public string Value => _cursor.Peek().Value;

    public (int Line, int Column) Place => _cursor.Peek() is var token ? (token.Line, token.Column) : default;

    public void Advance() => _cursor.Take();
}

[SuppressMessage("Design", "CA1001", Justification = "The reader is only timed, over one span.")]
internal ref struct PeerTokens : IQueryTokens
{
    private Utf8GraphQLReader _reader;

    public PeerTokens(ReadOnlySpan<byte> text)
    {
        _reader = new(text, int.MaxValue);
        Advance();
    }

    public QueryKind Kind => (QueryKind)_reader.Kind;

    public ReadOnlySpan<byte> Text => _reader.Value;

    public string Value => _reader.GetString();

    public (int Line, int Column) Place => (_reader.Line, _reader.Column);

    public void Advance()
    {
        do
        {
            _reader.Read();
        }
        while (_reader.Kind == TokenKind.Comment);
    }
}
