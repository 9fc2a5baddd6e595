namespace Lexsmith.Values;

/// <summary>A value as text, or the reason why there is none. It is a slice of the token wherever nothing had to change.</summary>
internal readonly ref struct ValueText
{
    private readonly string? _made;

    public ValueText(ReadOnlySpan<char> slice) => Span = slice;

    public ValueText(string made)
    {
        Span = made.AsSpan();
        _made = made;
    }

    public ValueText(ValueFault fault) => Fault = fault;

    /// <summary>Empty after a fault.</summary>
    public ReadOnlySpan<char> Span { get; }

    public ValueFault? Fault { get; }

    public override string ToString() => _made ?? Span.ToString();
}
