namespace Lexsmith.Tool.Lexing;

/// <summary>A token on its way to the output.</summary>
/// <param name="type">Its kind and rule.</param>
/// <param name="text">Its text.</param>
/// <param name="location">Where it starts.</param>
/// <param name="value">Its value, if values are shown.</param>
internal readonly ref struct InputToken(TokenType type, ReadOnlySpan<char> text, TextLocation location, ShownValue? value)
{
    public TokenType Type { get; } = type;

    public ReadOnlySpan<char> Text { get; } = text;

    public long Start { get; } = location.Position;

    public long Line { get; } = location.Line;

    public long Column { get; } = location.Column;

    public ShownValue? Value { get; } = value;
}
