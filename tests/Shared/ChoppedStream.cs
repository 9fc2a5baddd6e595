namespace Lexsmith.Testing;

/// <summary>Gives its bytes in pieces of the lengths that a function chooses. The function may throw, as a read may.</summary>
internal sealed class ChoppedStream(byte[] bytes, Func<long, int> nextLength) : MemoryStream(bytes)
{
    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, nextLength(Position)));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        ReadLater(buffer, cancellationToken);

    private async ValueTask<int> ReadLater(Memory<byte> buffer, CancellationToken cancellationToken)
    {
        await Task.Yield();
        cancellationToken.ThrowIfCancellationRequested();
        return Read(buffer.Span);
    }
}
