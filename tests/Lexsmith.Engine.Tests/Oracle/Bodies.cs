using System.Text.RegularExpressions;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>The ends of quotes, comments and fences, found by looking at one place after another.</summary>
internal static class Bodies
{
    public static Body Quote(string close, char? escape, bool isDoubled, bool isMultiline, int extra) => (text, _, at) =>
    {
        while (at < text.Length)
        {
            if (text[at] == escape)
            {
                at += Has(text, at + 1, "\r\n") ? 3 : 2;
            }
            else if (isDoubled && Has(text, at, close + close))
            {
                at += 2 * close.Length;
            }
            else if (Has(text, at, close))
            {
                at += close.Length;
                return (at + text.Skip(at).Take(extra).TakeWhile(unit => unit == close[^1]).Count(), true);
            }
            else if (!isMultiline && text[at] is '\r' or '\n')
            {
                return (at, false);
            }
            else
            {
                at++;
            }
        }

        return (text.Length, false);
    };

    public static (int End, bool IsClosed) LineComment(string text, int start, int at) => (text.IndexOfAny(['\r', '\n'], at) is >= 0 and var end ? end : text.Length, true);

    public static Body Nested(string open, string close) => (text, _, at) =>
    {
        var depth = 1;
        while (depth > 0 && at < text.Length)
        {
            (depth, at) = Has(text, at, close) ? (depth - 1, at + close.Length) : Has(text, at, open) ? (depth + 1, at + open.Length) : (depth, at + 1);
        }

        return (at, depth == 0);
    };

    public static Body Fence(string opener, string close, string closeBefore)
    {
        var parts = new Regex($@"\A{opener}\z");
        return (text, start, at) =>
        {
            var wanted = close.Replace("{}", parts.Match(text[start..at]).Groups["marker"].Value, StringComparison.Ordinal);
            for (; at < text.Length; at++)
            {
                if (Has(text, at, wanted) && (closeBefore is null || at + wanted.Length == text.Length || closeBefore.Contains(text[at + wanted.Length])))
                {
                    return (at + wanted.Length, true);
                }
            }

            return (text.Length, false);
        };
    }

    private static bool Has(string text, int at, string expected) => at <= text.Length && text.AsSpan(at).StartsWith(expected);
}
