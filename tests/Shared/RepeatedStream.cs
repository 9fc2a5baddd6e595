namespace Lexsmith.Testing;

/// <summary>Gives the same bytes a number of times over, without holding more than one copy.</summary>
internal sealed class RepeatedStream(byte[] bytes, long times) : MemoryStream(bytes)
{
    private long _left = times;

    public override int Read(byte[] buffer, int offset, int count)
    {
        Position = Position == Length && --_left > 0 ? 0 : Position;
        return base.Read(buffer, offset, count);
    }
}
