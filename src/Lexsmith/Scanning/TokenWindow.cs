using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Matching.Lanes;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// The tokens that a <c>foreach</c> over <c>Scan</c> is about to visit. They lie inside this object, so one register reaches them all.
/// An enumerator may use the window only while it holds the current <see cref="Stamp"/>, which is what makes copies harmless.
/// </summary>
internal sealed unsafe class TokenWindow : Pooled<TokenWindow>
{
    private TokenBuffers _buffers;
    private LexerDefinition _definition = null!;
    private bool _keepsTrivia;
    private bool _isExhausted;

    // Rented only for an input that the short walk does not take.
    private Scanner? _scanner;
    private TokenRun? _run;
    private int _taken;

    /// <summary>Changes whenever the tokens do.</summary>
    public long Stamp { get; private set; }

    /// <summary>The messages that callbacks gave the errors among these tokens.</summary>
    public TokenMessage? Messages => _run?.Messages;

    /// <summary>Finds lines and columns in the text of the scan.</summary>
    public LineCounter Lines { get; } = new();

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TokenWindow Open(LexerDefinition definition, ScanOptions options)
    {
        var window = TakeSpare() ?? new TokenWindow();
        (window._definition, window._keepsTrivia, window._isExhausted) = (definition, (options & ScanOptions.KeepTrivia) != 0, false);
        return window;
    }

    /// <summary>Ends the scan, if the stamp is current.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Close(TokenWindow? window, long stamp)
    {
        if (window?.Stamp == stamp)
        {
            window._scanner?.Return();
            (window._scanner, window._run, window.Stamp) = (null, null, stamp + 1);
            Spare(window);
        }
    }

    /// <summary>The code must be 0, or come from <see cref="CodeAt"/> in a scan by the lexer with these kinds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int KindOf(ReadOnlySpan<ushort> kinds, ushort code) => Unsafe.Add(ref MemoryMarshal.GetReference(kinds), code);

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
            throw new InvalidOperationException("This enumerator, or a copy of it, has been disposed or has moved on. Call Scan again, or use Tokenize to look ahead.");
        }

        var count = _isExhausted ? 0 : _scanner is null && TryShortWalk(text) is >= 0 and var all ? all : TakeFromScanner(text);
        if (count == 0)
        {
            Close(this, stamp);
            return 0;
        }

        Stamp++;
        return count;
    }

    private int TryShortWalk<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        if (_definition.Lanes.IfBuilt?.ShortWalk is not { } walk)
        {
            return ShortWalk.GaveUp;
        }

        fixed (TokenBuffers* buffers = &_buffers)
        {
            var count = walk.Run(text, _keepsTrivia ? CodeRange.All : _definition.Tables.Outcomes.Kept, buffers);
            _isExhausted = count != ShortWalk.GaveUp;
            return count;
        }
    }

    private int TakeFromScanner<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var (scanner, count) = (_scanner ??= Scanner.Rent(_definition, _keepsTrivia), 0);
        while (count == 0 && (_taken < _run?.Count || !scanner.IsFinished))
        {
            if (!(_taken < _run?.Count))
            {
                (_run, _taken) = (null, 0);
                _run = scanner.NextRun(text, isFinal: true, int.MaxValue);
            }

            count = _run.Count == 0 && scanner.Obstacle is { } obstacle ? throw ScanErrors.At(text, scanner.Position, obstacle) : Take(scanner, _run);
        }

        return count;
    }

    private int Take(Scanner scanner, TokenRun run)
    {
        fixed (TokenBuffers* buffers = &_buffers)
        {
            var (first, count) = (_taken, Math.Min(TokenBuffers.Capacity, run.Count - _taken));
            _taken += count;
            const int Room = TokenBuffers.Room;
            return scanner.Matcher.Kernels.Select(
                run.Bounds.AsSpan(first), run.Codes.AsSpan(first), count, scanner.Wanted, new(buffers->Starts, Room), new(buffers->Ends, Room), new(buffers->Codes, Room));
        }
    }
}
