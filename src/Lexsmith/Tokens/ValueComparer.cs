using Lexsmith.CompilerServices;

namespace Lexsmith.Tokens;

/// <summary>Compares tokens by kind and value. Numbers compare as doubles; a token with a bad value, by its text.</summary>
internal sealed class ValueComparer<TToken> : IEqualityComparer<TToken>
    where TToken : struct, IStoredToken<TToken>
{
    public static ValueComparer<TToken> Instance { get; } = new();

    public bool Equals(TToken x, TToken y) => KeyOf(x.Unwrap()).Equals(KeyOf(y.Unwrap()));

    public int GetHashCode(TToken obj) => KeyOf(obj.Unwrap()).GetHashCode();

    // A kind takes after its first rule, so a pattern that adds to a number's kind compares as a number too.
    private static bool IsNumber(StoredToken token) => token.Definition?.Tables.Outcomes is { } outcomes && outcomes[outcomes.OfKind(token.Kind)].Rule is { IsNumber: true };

    private static (int Kind, double Number, string? Text) KeyOf(StoredToken token) =>
        IsNumber(token) && token.Value.TryGet(out double number)
            ? (token.Kind, number, null)
            : (token.Kind, 0, token.Value.TryGet(out string text) ? text : token.Text);
}
