using Lexsmith.Buffers;
using Lexsmith.Tables;

namespace Lexsmith.Context;

/// <summary>The current mode, and those that <c>push</c> has left.</summary>
internal sealed class ModeStack
{
    public const int DefaultMaxDepth = 1 << 20;

    public int Current { get; set; }

    public SharedStack Below { get; } = new();

    public int MaxDepth { get; set; } = DefaultMaxDepth;

    /// <summary>The least depth that the stack has had since this was last set. The lanes base a guess on it.</summary>
    public int LowestDepth { get; set; }

    /// <returns>False, with nothing changed, if a push would pass the limit.</returns>
    public bool TryApply(ReadOnlySpan<ModeChange> changes)
    {
        if (Below.Count > MaxDepth - changes.Length && WouldOverflow(changes))
        {
            return false;
        }

        foreach (var change in changes)
        {
            if (change.Action == ModeAction.Push)
            {
                Below.Push(Current);
            }

            Current = change.Action != ModeAction.Pop ? change.Target : Below.Count > 0 ? Below.Pop() : Current;
            LowestDepth = Math.Min(LowestDepth, Below.Count);
        }

        return true;
    }

    /// <summary>The code of the error for input that ends here, from the innermost mode that has one; or 0.</summary>
    public ushort UnclosedCode(Mode[] modes)
    {
        var code = modes[Current].UnclosedCode;
        for (var index = Below.Count - 1; code == 0 && index >= 0; index--)
        {
            code = modes[Below.Items[index]].UnclosedCode;
        }

        return code;
    }

    private bool WouldOverflow(ReadOnlySpan<ModeChange> changes)
    {
        var depth = Below.Count;
        foreach (var change in changes)
        {
            if (change.Action == ModeAction.Push && depth++ >= MaxDepth)
            {
                return true;
            }

            depth -= change.Action == ModeAction.Pop && depth > 0 ? 1 : 0;
        }

        return false;
    }
}
