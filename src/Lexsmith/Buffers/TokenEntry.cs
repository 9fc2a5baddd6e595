using System.Runtime.InteropServices;
using Lexsmith.Tables;

namespace Lexsmith.Buffers;

/// <summary>What is stored of a token, in ten bytes: its range in the text of its block, and the code of its outcome.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 2)]
internal readonly struct TokenEntry(int start, int end, ushort code)
{
    public readonly int Start = start;
    public readonly int End = end;
    public readonly ushort Code = code;

    /// <summary>Gives an outcome of its own to each error of a run that has a callback's message.</summary>
    /// <param name="run">The tokens that have just been copied.</param>
    /// <param name="failed">The code of such an error.</param>
    /// <param name="origin">The index in the scanned text that is index 0 in the entries.</param>
    /// <param name="entries">The entries so far, which end with the run's.</param>
    /// <param name="outcomes">A place for each entry.</param>
    public static void CopyMessages(TokenRun run, ushort failed, int origin, ReadOnlySpan<TokenEntry> entries, Span<Outcome?> outcomes)
    {
        var message = run.Messages;
        for (var index = entries.Length - 1; index >= 0 && message is not null && entries[index].Start + origin >= run.Bounds[0]; index--)
        {
            var end = entries[index].End + origin;
            while (message?.End > end)
            {
                message = message.Previous;
            }

            if (message?.End == end && entries[index].Code == failed)
            {
                outcomes[index] = new Outcome(KindInfo.Error) { ErrorMessage = message.Text, Code = failed };
            }
        }
    }
}
