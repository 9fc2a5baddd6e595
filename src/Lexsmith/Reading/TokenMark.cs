using Lexsmith.CompilerServices;
using Lexsmith.Reading;

namespace Lexsmith;

/// <summary>A place that a reader can be reset to, any number of times. The reader holds all input from here on until the mark is disposed.</summary>
public sealed class TokenMark : IDisposable
{
    internal TokenMark(LinkedListNode<ReaderPlace> node) => Node = node;

    internal TokenMark(TokenCursor cursor, int index) => (Cursor, Index) = (cursor, index);

    /// <summary>Null for a mark in a short text.</summary>
    internal LinkedListNode<ReaderPlace>? Node { get; }

    /// <summary>The cursor of a mark in a short text, until it is disposed.</summary>
    internal TokenCursor? Cursor { get; private set; }

    /// <summary>The index of the last token that this cursor had taken.</summary>
    internal int Index { get; }

    /// <summary>Gives the mark up. The reader stays where it is.</summary>
    public void Dispose()
    {
        Cursor = null;
        Node?.List?.Remove(Node);
        Node?.Value = default;
    }
}
