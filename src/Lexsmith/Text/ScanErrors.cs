namespace Lexsmith.Text;

/// <summary>The exceptions of a scan. Their place counts from the start of the text that the scanner was given.</summary>
internal static class ScanErrors
{
    public static LexerException At<TUnit>(ReadOnlySpan<TUnit> text, int position, string reason, string? sourceName = null)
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

        return new LexerException(reason, sourceName, position, line, column);
    }
}
