namespace Lexsmith.Reading.Sources;

/// <summary>Where a reader's characters come from. A read gives whatever has arrived, and waits only when nothing has.</summary>
/// <param name="owned">What to dispose of on closing.</param>
internal abstract class TextSource(IDisposable? owned)
{
    /// <summary>The result of a read at the end of the input.</summary>
    public const int Ended = 0;

    /// <summary>The result of a read from pushed input that has nothing more for now.</summary>
    public const int NothingYet = -1;

    /// <summary>The result of a read when the next bytes are not text in the input's encoding.</summary>
    public const int Undecodable = -2;

    /// <summary>The least room that a read needs, so that no character has to be split.</summary>
    public const int MinRoom = 16;

    /// <summary>What is wrong with the bytes that are <see cref="Undecodable"/>. The reader adds the line and column.</summary>
    public string? DecodingError { get; protected set; }

    public bool IsClosed { get; private set; }

    /// <summary>Gives the number of characters read, <see cref="Ended"/>, <see cref="NothingYet"/> or <see cref="Undecodable"/>.</summary>
    public abstract int Read(ArraySegment<char> room);

    /// <inheritdoc cref="Read"/>
    public virtual Task<int> ReadAsync(ArraySegment<char> room, CancellationToken cancellationToken) => Task.FromResult(Read(room));

    public void Close()
    {
        IsClosed = true;
        owned?.Dispose();
    }
}
