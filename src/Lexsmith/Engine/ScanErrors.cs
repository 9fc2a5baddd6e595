using System.Globalization;

namespace Lexsmith.Engine;

/// <summary>The exceptions of a scan. Their place counts from the start of the text that the scanner was given.</summary>
internal static class ScanErrors
{
    public static LexerException ModesTooDeep<TUnit>(ReadOnlySpan<TUnit> text, int position, int limit)
        where TUnit : unmanaged =>
        At(text, position, string.Format(CultureInfo.InvariantCulture, "modes are nested more than {0:N0} deep", limit));

    public static LexerException At<TUnit>(ReadOnlySpan<TUnit> text, int position, string reason, Exception? innerException = null)
        where TUnit : unmanaged
    {
        var (line, column, previous) = (1L, 1L, 0);
        for (var offset = 0; offset < position;)
        {
            var next = Units.Decode(text, offset);
            if (next.Value is '\r' or '\n')
            {
                (line, column) = (previous == '\r' && next.Value == '\n' ? line : line + 1, 1);
            }
            else if (offset > 0 || next.Value != Units.ByteOrderMark)
            {
                column += next.Value > char.MaxValue ? 2 : 1;
            }

            (previous, offset) = (next.Value, offset + next.Length);
        }

        return new LexerException(reason, null, position, line, column, innerException);
    }
}
