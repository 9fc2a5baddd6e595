using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Tokens;

/// <summary>What is stored of a token, in ten bytes: its range in the text of its block, and the code of its outcome.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly struct TokenEntry(int start, int end, ushort code)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly ushort Code = code;

    /// <summary>Copies the wanted tokens of a run, and gives their number.</summary>
    /// <param name="run">The tokens, trivia included.</param>
    /// <param name="wanted">The codes to keep.</param>
    /// <param name="origin">The index in the scanned text that becomes index 0.</param>
    /// <param name="entries">Room for every token of the run. Entries past the result are overwritten too.</param>
    public static int Copy(TokenRun run, CodeRange wanted, int origin, Span<TokenEntry> entries)
    {
        var codes = run.Codes.AsSpan(0, run.Count);
        var ends = run.Bounds.AsSpan(1, codes.Length);
        var (count, start) = (0, run.Bounds[0] - origin);
        for (var index = 0; index < codes.Length; index++)
        {
            // Every token is written, and the next overwrites an unwanted one, since a branch here would often be mispredicted.
            var (end, code) = (ends[index] - origin, codes[index]);
            entries[count] = new TokenEntry(start, end, code);
            count += wanted.Contains(code) ? 1 : 0;
            start = end;
        }

        return count;
    }
}
