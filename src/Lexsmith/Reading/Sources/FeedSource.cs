using System.Text;

namespace Lexsmith.Reading.Sources;

/// <summary>The input that has been written to a <see cref="TokenFeed"/>, as either bytes or characters.</summary>
internal sealed class FeedSource(Encoding? encoding) : ByteSource(encoding, owned: null)
{
    public InputQueue<char> Characters { get; } = new();

    public override int Read(ArraySegment<char> room)
    {
        int count = Math.Min(Characters.Count, room.Count);
        if (count == 0)
        {
            return Decode(room);
        }

        Characters.Waiting.AsSpan(0, count).CopyTo(room.AsSpan());
        Characters.Remove(count);
        return count;
    }
}
