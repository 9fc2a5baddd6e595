using System.Runtime.CompilerServices;

namespace Lexsmith.Engine;

/// <summary>
/// The tokens that a <c>foreach</c> over <c>Scan</c> is about to visit. They lie inside this object, so one register reaches them all.
/// An enumerator may use the window only while it holds the current <see cref="Stamp"/>, which is what makes copies harmless.
/// </summary>
internal sealed unsafe class TokenWindow(Scanner scanner)
{
    private const int Capacity = TokenSource.BatchSize + TokenRun.Slack;
    private const int Room = Capacity + TokenRun.Slack;

    private Buffers _buffers;
    private TokenRun? _run;
    private int _taken;

    /// <summary>Changes whenever the tokens do.</summary>
    public long Stamp { get; private set; }

    /// <summary>The index must be below the count that <see cref="Refill"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartAt(nint index) => _buffers.Starts[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndAt(nint index) => _buffers.Ends[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort CodeAt(nint index) => _buffers.Codes[index];

    /// <summary>Replaces the tokens with the next ones, and ends the scan if there are none.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Refill<TUnit>(ReadOnlySpan<TUnit> text, long stamp)
        where TUnit : unmanaged
    {
        if (stamp != Stamp)
        {
            throw new InvalidOperationException("A copy of this enumerator has moved on or been disposed. Call Scan again, or use Tokenize to look ahead.");
        }

        var count = 0;
        while (count == 0)
        {
            if (_run is null || _taken == _run.Count)
            {
                (_run, _taken) = (scanner.IsFinished ? null : scanner.NextRun(text, isFinal: true, int.MaxValue), 0);
                if (_run is null)
                {
                    Close(stamp);
                    return 0;
                }

                if (_run.Count == 0 && scanner.Obstacle is { } obstacle)
                {
                    throw ScanErrors.At(text, scanner.Position, obstacle);
                }
            }

            count = Take(_run, Math.Min(Capacity, _run.Count - _taken));
        }

        Stamp++;
        return count;
    }

    public void Close(long stamp)
    {
        if (stamp == Stamp)
        {
            (_run, Stamp) = (null, stamp + 1);
            scanner.Return();
        }
    }

    private int Take(TokenRun run, int count)
    {
        fixed (Buffers* buffers = &_buffers)
        {
            var first = _taken;
            _taken += count;
            return scanner.Kernels.Select(run, first, count, scanner.Wanted, new(buffers->Starts, Room), new(buffers->Ends, Room), new(buffers->Codes, Room));
        }
    }

    private struct Buffers
    {
        public fixed int Starts[Room];
        public fixed int Ends[Room];
        public fixed ushort Codes[Room];
    }
}
