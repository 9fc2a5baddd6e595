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
    private const string Malformed = " is not a valid number";

    private readonly ValuePattern _prefix = new(dfa, reader.Number());
    private readonly ValuePattern _digits = new(dfa, reader.Number());
    private readonly ValuePattern _suffix = new(dfa, reader.Number());
    private readonly NumeralMeaning _meaning = (NumeralMeaning)reader.Number();

    // The fixed number, the error's message, or else the separator.
    private readonly string _text = reader.Text();
    private readonly int _radix = reader.Number();

    // The width in which the digits are two's complement, or 0.
    private readonly int _bits = reader.Number();

    /// <summary>Whether a text of digits, with any sign and point, means what it does in decimal.</summary>
    public static bool IsAsWritten<TUnit>(NumeralForm[] forms, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged =>
        Find(forms, text, out var sign, out var start, out var end) is { _meaning: NumeralMeaning.Exact, _radix: 10, _bits: 0 } form
        && form._text is [] or [< '+' or > '9', ..] && start == sign && end == text.Length;

    /// <summary>Turns a value, which may start with a sign, into what .NET parses with the invariant culture.</summary>
    public static void Read(NumeralForm[] forms, ref Rewrite value)
    {
        var text = value.Text;
        var form = Find(forms, text, out _, out var start, out var end);
        var (number, verdict) = form?.ReadDigits(text[start..end].ToString()) ?? (null, Malformed);
        if (number is null)
        {
            value.Fail(0, text.Length, verdict.Length == 0 ? form!._text : "", verdict);
            return;
        }

        value.Text = (text is not ['-', ..] || number == "NaN" ? number : number is ['-', ..] ? number[1..] : "-" + number).AsSpan();
    }

    /// <summary>The first form that takes all of a text after its sign, and where that has its digits.</summary>
    private static NumeralForm? Find<TUnit>(NumeralForm[] forms, ReadOnlySpan<TUnit> text, out int signLength, out int start, out int end)
        where TUnit : unmanaged
    {
        (signLength, start, end) = (!text.IsEmpty && Units.At(text, 0) is '-' or '+' ? 1 : 0, 0, 0);
        foreach (var form in forms)
        {
            if ((start = form._prefix.MatchEnd(text, signLength)) >= 0 && (end = form._digits.MatchEnd(text, start)) >= 0
                && form._suffix.MatchEnd(text, end) == text.Length)
            {
                return form;
            }
        }

        return null;
    }

    /// <summary>The number in decimal; or else what is wrong with it, which is empty if the form has a message of its own.</summary>
    private (string? Number, string Verdict) ReadDigits(string digits)
    {
        if (_meaning is NumeralMeaning.Fixed or NumeralMeaning.Error)
        {
            return (_meaning == NumeralMeaning.Fixed ? _text : null, "");
        }

        digits = _text.Length == 0 ? digits : digits.Replace(_text, "");
        if (digits.Length > Digits.MaxCount && (_radix != 10 || _bits > 0))
        {
            return (null, Digits.TooMany);
        }

        if (_bits > 0)
        {
            return !Digits.TryReadWhole(digits.AsSpan(), _radix, out var whole) ? (null, Malformed)
                : !(whole >> _bits).IsZero ? (null, FormattableString.Invariant($" does not fit {_bits} bits"))
                : (((whole >> (_bits - 1)).IsZero ? whole : whole - (BigInteger.One << _bits)).ToString(CultureInfo.InvariantCulture), "");
        }

        var exact = _radix == 10 ? digits : Digits.ToDecimal(digits, _radix);
        return exact is null || !BuiltInValues.IsDecimal(exact.AsSpan(), isWhole: false) ? (null, Malformed)
            : _meaning == NumeralMeaning.Exact ? (exact, "")
            : BuiltInValues.TryParse(exact.AsSpan(), out float rounded) ? (((double)rounded).ToString(ExactDouble, CultureInfo.InvariantCulture), "")
            : (null, " is out of range for Single");
    }
}
