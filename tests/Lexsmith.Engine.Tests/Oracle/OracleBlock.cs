using System.Text.RegularExpressions;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>The oracle's <c>block</c>. Its close is a regex in which <c>{}</c> stands for the marker; null for a body of indented lines.</summary>
internal sealed record OracleBlock(string Kind, string Close, string Followers)
{
    public static int WidthOf(string line) => line.TakeWhile(unit => unit is ' ' or '\t').Aggregate(0, (sum, unit) => unit == ' ' ? sum + 1 : ((sum / 8) + 1) * 8);

    /// <summary>The end of a body that starts here, and whether it was closed.</summary>
    public (int End, bool IsClosed) Find(string text, int start, string marker, int openerWidth)
    {
        var (end, at) = (start, start);
        var close = Close is null ? null : new Regex($@"\A(?:{Close.Replace("{}", RandomPattern.Of(marker).Text, StringComparison.Ordinal)})\z");
        while (true)
        {
            var lineEnd = text.IndexOfAny(['\r', '\n'], at) is >= 0 and var found ? found : text.Length;
            var line = text[at..lineEnd];
            for (var length = line.Length; close is not null && length >= 0; length--)
            {
                if ((length == line.Length || Followers.Contains(line[length])) && close.IsMatch(line.AsSpan(0, length)))
                {
                    return (at + length, true);
                }
            }

            var isBlank = line.Trim(' ', '\t').Length == 0;
            if (close is null && !isBlank && WidthOf(line) <= openerWidth)
            {
                return (end, true);
            }

            end = isBlank ? end : lineEnd;
            if (lineEnd == text.Length)
            {
                return close is null ? (end, true) : (text.Length, false);
            }

            at = lineEnd + (text.AsSpan(lineEnd).StartsWith("\r\n") ? 2 : 1);
        }
    }
}
