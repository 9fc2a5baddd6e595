using Lexsmith.Reading;

namespace Lexsmith;

/// <summary>A place that a reader can be reset to, any number of times. The reader holds all input from here on until the mark is disposed.</summary>
public sealed class TokenMark : IDisposable
{
    internal TokenMark(LinkedListNode<ReaderPlace> node) => Node = node;

    internal LinkedListNode<ReaderPlace> Node { get; }

    /// <summary>Gives the mark up. The reader stays where it is.</summary>
    public void Dispose()
    {
        Node.List?.Remove(Node);
        Node.Value = default;
    }
}
