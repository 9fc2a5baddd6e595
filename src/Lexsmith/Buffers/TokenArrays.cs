using Lexsmith.Text;

namespace Lexsmith.Buffers;

/// <summary>The tokens of one stretch of text, ten bytes each. Starts and ends are indexes into the buffer that holds the text.</summary>
internal readonly struct TokenArrays(int[] starts, int[] ends, ushort[] codes)
{
    public readonly int[] Starts = starts;
    public readonly int[] Ends = ends;
    public readonly ushort[] Codes = codes;

    public int Count => Codes.Length;

    public static TokenArrays Single(int start, int end, ushort code) => new([start], [end], [code]);

    public static TokenArrays CopyOf(int[] starts, int[] ends, ushort[] codes, int count) =>
        new(Arrays.CopyOf<int>(starts.AsSpan(0, count)), Arrays.CopyOf<int>(ends.AsSpan(0, count)), Arrays.CopyOf<ushort>(codes.AsSpan(0, count)));
}
