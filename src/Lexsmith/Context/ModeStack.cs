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

    /// <returns>False, with nothing changed, if a push would pass the limit.</returns>
    public bool TryApply(ModeChange change)
    {
        switch (change.Action)
        {
            case ModeAction.Push when Below.Count >= MaxDepth:
                return false;
            case ModeAction.Push:
                Below.Push(Current);
                Current = change.Target;
                break;
            case ModeAction.Pop when Below.Count > 0:
                Current = Below.Pop();
                break;
            case ModeAction.GoTo:
                Current = change.Target;
                break;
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
}
