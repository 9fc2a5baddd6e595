using System.Globalization;
using System.Text.RegularExpressions;

namespace Lexsmith.Classic;

/// <summary>The two conversions in which Java differs from .NET.</summary>
internal static class JavaText
{
    private const string Cased = @"[\p{Lu}\p{Ll}\p{Lt}]";
    private const string FinalSigma = $@"(?<={Cased}[\p{{Mn}}'.]*)Σ(?![\p{{Mn}}'.]*{Cased})";

    /// <summary>As <c>Double.toString</c>: <c>2.0</c>, <c>1.0E7</c>.</summary>
    public static string OfDouble(double value)
    {
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        if (double.IsNaN(value) || double.IsInfinity(value))
        {
            return text;
        }

        if (value == 0 || Math.Abs(value) is >= 1e-3 and < 1e7)
        {
            return text.Contains('.') ? text : text + ".0";
        }

        var parts = text.TrimStart('-').Split('E');
        var point = (parts[0] + ".").IndexOf('.');
        var digits = parts[0].Replace(".", "");
        var significant = digits.TrimStart('0');
        var exponent = point - 1 - (digits.Length - significant.Length) + (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        return FormattableString.Invariant($"{(value < 0 ? "-" : "")}{significant[0]}.{significant.Remove(0, 1).TrimEnd('0').PadRight(1, '0')}E{exponent}");
    }

    /// <summary>As <c>String.toLowerCase</c> in the root locale, which knows a word's last sigma and the dotted capital I.</summary>
    public static string ToLowerCase(string word) =>
        (word.Contains('Σ') ? Regex.Replace(word, FinalSigma, "ς") : word).Replace("İ", "i\u0307").ToLowerInvariant();
}
