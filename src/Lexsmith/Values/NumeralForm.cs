using System.Globalization;
using System.Numerics;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>One way to write a number, from a <c>numerals</c> statement: a prefix, digits and a suffix, each taken as long as it can be.</summary>
internal sealed class NumeralForm(ref TableReader reader, Dfa dfa)
{
    // Seventeen digits tell every double from its neighbours, on every framework.
    private const string ExactDouble = "G17";

    private readonly ValuePattern _prefix = new(dfa, reader.Number());
    private readonly ValuePattern _digits = new(dfa, reader.Number());
    private readonly ValuePattern _suffix = new(dfa, reader.Number());
    private readonly NumeralMeaning _meaning = (NumeralMeaning)reader.Number();

    // The fixed number, the error's message, or else the separator.
    private readonly string _text = reader.Text();
    private readonly int _radix = reader.Number();

    // The width in which the digits are two's complement, or 0.
    private readonly int _bits = reader.Number();

    /// <summary>Reads a text, which may start with a sign, by the first form that takes all of it. The result is what .NET parses with the invariant culture.</summary>
    public static ValueText Read(NumeralForm[] forms, ReadOnlySpan<char> text)
    {
        var signLength = text is ['-' or '+', ..] ? 1 : 0;
        foreach (var form in forms)
        {
            if (form._prefix.MatchEnd(text, signLength) is >= 0 and var start
                && form._digits.MatchEnd(text, start) is >= 0 and var end
                && form._suffix.MatchEnd(text, end) == text.Length)
            {
                var number = form.ReadDigits(text[start..end].ToString(), text);
                return number.Fault is null && text is ['-', ..] ? Negate(number.ToString()) : number;
            }
        }

        return Malformed(text);
    }

    private static ValueText Negate(string number) => new(number is ['-', ..] ? number[1..] : number == "NaN" ? number : "-" + number);

    private static ValueText Malformed(ReadOnlySpan<char> written) => Refuse(written, "is not a valid number");

    private static ValueText Refuse(ReadOnlySpan<char> written, string reason) => new(new ValueFault(0, $"{Quoting.Quote(written)} {reason}"));

    private ValueText ReadDigits(string digits, ReadOnlySpan<char> written)
    {
        if (_meaning is NumeralMeaning.Fixed or NumeralMeaning.Error)
        {
            return _meaning == NumeralMeaning.Fixed ? new(_text) : new(new ValueFault(0, $"{_text}: {Quoting.Quote(written)}"));
        }

        digits = _text.Length == 0 ? digits : digits.Replace(_text, "");
        if (digits.Length > Digits.MaxCount && (_radix != 10 || _bits > 0))
        {
            return Refuse(written, FormattableString.Invariant($"has more than {Digits.MaxCount} digits"));
        }

        if (_bits > 0)
        {
            return !Digits.TryReadWhole(digits.AsSpan(), _radix, out var whole) ? Malformed(written)
                : !(whole >> _bits).IsZero ? Refuse(written, FormattableString.Invariant($"does not fit {_bits} bits"))
                : new(((whole >> (_bits - 1)).IsZero ? whole : whole - (BigInteger.One << _bits)).ToString(CultureInfo.InvariantCulture));
        }

        var exact = _radix == 10 ? digits : Digits.ToDecimal(digits, _radix);
        return exact is null || !BuiltInValues.IsDecimal(exact.AsSpan(), isWhole: false) ? Malformed(written)
            : _meaning == NumeralMeaning.Exact ? new(exact)
            : BuiltInValues.TryParse(exact.AsSpan(), out float rounded) ? new(((double)rounded).ToString(ExactDouble, CultureInfo.InvariantCulture))
            : Refuse(written, $"is out of range for {nameof(Single)}");
    }
}
