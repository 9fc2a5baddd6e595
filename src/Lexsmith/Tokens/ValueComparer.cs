using Lexsmith.Values;

namespace Lexsmith.Tokens;

/// <summary>Compares tokens by kind and value. Numbers compare exactly, however they are written; a token with a bad value, by its text.</summary>
internal sealed class ValueComparer<TToken> : IEqualityComparer<TToken>
    where TToken : struct, IStoredToken<TToken>
{
    public static ValueComparer<TToken> Instance { get; } = new();

    public bool Equals(TToken x, TToken y) => KeyOf(x.Unwrap()).Equals(KeyOf(y.Unwrap()));

    public int GetHashCode(TToken obj) => KeyOf(obj.Unwrap()).GetHashCode();

    // A kind takes after its first rule, so a pattern that adds to a number's kind compares as a number too.
    private static bool IsNumber(StoredToken token) =>
        token.Definition?.Tables.Outcomes is { } outcomes && outcomes[outcomes.OfKind(token.Kind)].Rule is { IsNumber: true };

    // Bytes that are not UTF-8 all read as U+FFFD, so the text alone does not tell bad values apart.
    private static (int Kind, string? Number, string? Text, string? BadBytes) KeyOf(StoredToken token) =>
        IsNumber(token) && token.Value.TryParseWith<string>(TryNormalize, out var number) ? (token.Kind, number, null, null)
        : token.Value.TryGet(out string text) ? (token.Kind, null, text, null)
        : (token.Kind, null, token.Text, Convert.ToBase64String(token.Utf8.ToArray()));

    private static bool TryNormalize(ReadOnlySpan<char> text, IFormatProvider? provider, out string number)
    {
        text = BuiltInValues.HexAsDecimal(text);
        number = BuiltInValues.IsDecimal(text, isWhole: false) ? Digits.Normalize(text.ToString()) : "";
        return number.Length > 0;
    }
}
