using Lexsmith.Buffers;
using Lexsmith.Text;

namespace Lexsmith.Context;

/// <summary>
/// The blocks that have been opened and whose bodies are still to come, oldest first. They stand in a stack, which is cheap to save;
/// each is the index of its body's rule, the indentation of its opener's line, the length of its marker, and the marker's code points.
/// </summary>
internal sealed class BlockQueue
{
    private const int HeaderLength = 3;

    public SharedStack Items { get; } = new();

    /// <summary>Where in <see cref="Items"/> the oldest block starts.</summary>
    public int Head { get; set; }

    /// <summary>Whether a line has just ended, so that the oldest block's body starts here.</summary>
    public bool IsDue { get; set; }

    public bool IsEmpty => Items.Count == 0;

    public int BodyRule => Items.Items[Head];

    public int OpenerIndent => Items.Items[Head + 1];

    public ReadOnlySpan<int> Marker => Items.Items.Slice(Head + HeaderLength, Items.Items[Head + 2]);

    public void Enqueue<TUnit>(int bodyRule, int openerIndent, ReadOnlySpan<TUnit> marker)
        where TUnit : unmanaged
    {
        Items.Push(bodyRule);
        Items.Push(openerIndent);
        var length = 0;
        for (var position = 0; position < marker.Length; position += Units.Decode(marker, position).Length)
        {
            length++;
        }

        Items.Push(length);
        for (var position = 0; position < marker.Length; position += Units.Decode(marker, position).Length)
        {
            Items.Push(Units.Decode(marker, position).Value);
        }
    }

    public void Dequeue()
    {
        Head += HeaderLength + Marker.Length;
        if (Head == Items.Count)
        {
            Clear();
        }
    }

    public void Clear()
    {
        Items.Clear();
        (Head, IsDue) = (0, false);
    }
}
