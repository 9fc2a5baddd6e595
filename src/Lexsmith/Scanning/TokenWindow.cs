using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Matching;
using Lexsmith.Matching.Lanes;
using Lexsmith.Matching.Plain;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// The tokens that a <c>foreach</c> over <c>Scan</c> is about to visit. They lie inside this object, so one register reaches them all.
/// </summary>
/// <remarks>
/// An enumerator is a struct, so a copy of it may outlive its tokens, and the window may by then serve another lexer. An enumerator therefore reads
/// the window only while it holds the current <see cref="Stamp"/>. That is also what makes the reads safe without bounds checks.
/// </remarks>
internal sealed unsafe class TokenWindow : Pooled<TokenWindow>
{
    // The window that this thread opened last. It is not given back to the pool, which spares a short scan most of the pool's work.
    [ThreadStatic]
    private static TokenWindow? t_latest;

    // Set if the window belongs to no scan of its own, but shows the tokens of this cache one at a time.
    private readonly TokenCache? _cache;

    private TokenBuffers _buffers;
    private bool _keepsTrivia;
    private bool _isExhausted;
    private bool _isOpen;
    private bool _isLatest;

    // Rented only for an input that the short walk does not take.
    private Scanner? _scanner;
    private TokenRun? _run;
    private int _taken;

    public TokenWindow(TokenCache cache) => (_cache, Lines) = (cache, cache.Lines);

    private TokenWindow() => Lines = new LineCounter();

    /// <summary>Changes whenever the tokens do.</summary>
    public long Stamp { get; private set; }

    /// <summary>The number of tokens that <see cref="Advance"/> left in it.</summary>
    public int Count { get; private set; }

    /// <summary>The messages that callbacks gave the errors among these tokens.</summary>
    public TokenMessage? Messages => _cache is null ? _run?.Messages : _cache.Messages;

    /// <summary>Finds lines and columns in the text of the scan.</summary>
    public LineCounter Lines { get; }

    /// <summary>For tests: what matches the tokens, unless the short walk did.</summary>
    public Matcher? Matcher => _scanner?.Matcher;

    /// <summary>The number by which <see cref="Lines"/> knows the scan.</summary>
    public long ScanNumber { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TokenWindow Open(ScanOptions options)
    {
        var window = t_latest is { _isOpen: false } latest ? latest : ReplaceLatest();
        window._keepsTrivia = (options & ScanOptions.KeepTrivia) != 0;
        window._isExhausted = false;
        window._isOpen = true;
        return window;
    }

    /// <summary>
    /// Gives an enumerator the window with its next tokens, which has none at the end of input. All that an enumerator does between two windows is
    /// in this one call, since more code in the caller's loop pushes its variables out of the registers.
    /// </summary>
    /// <param name="window">The window that it had, if any.</param>
    /// <param name="stamp">The stamp that this window had then.</param>
    /// <param name="passed">The number of tokens that it has given.</param>
    /// <param name="definition">The lexer.</param>
    /// <param name="text">The whole input.</param>
    /// <param name="options">Choices for this scan.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TokenWindow Advance<TUnit>(TokenWindow? window, long stamp, int passed, LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options)
        where TUnit : unmanaged
    {
        if (window is null)
        {
            window = Open(options);
            window.ScanNumber = stamp = window.Stamp;
        }
        else if (window.Stamp != stamp || window._cache is not null)
        {
            return FromCache(window._cache, stamp, passed, definition, text, options);
        }

        window.Count = window.Refill(definition, text, stamp);
        return window;
    }

    /// <summary>Whether one walk takes all of a short text, which rules out any token with a callback.</summary>
    public static bool NeedsNoScanner<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var window = Open(default);
        var isTaken = window.TryShortWalk(definition, text) != ShortWalk.GaveUp;
        window.Close();
        return isTaken;
    }

    /// <summary>Ends the scan without a call, if the stamp is current and these are all the tokens of a short text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEnd(long stamp)
    {
        if (Stamp != stamp || !_isExhausted || !_isLatest)
        {
            return false;
        }

        _isOpen = false;
        Stamp = stamp + 1;
        return true;
    }

    /// <summary>Ends the scan, if the stamp is current.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Close(TokenWindow? window, long stamp)
    {
        if (window is not null && window.Stamp == stamp)
        {
            CloseEarly(window);
        }
    }

    /// <summary>The code must be 0, or come from <see cref="CodeAt"/> in a scan by the lexer with these kinds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int KindOf(ReadOnlySpan<ushort> kinds, ushort code)
    {
        Debug.Assert(code < kinds.Length);
        return Unsafe.Add(ref MemoryMarshal.GetReference(kinds), code);
    }

    /// <summary>The index must be below the count that <see cref="Refill"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartAt(nint index)
    {
        Debug.Assert(index is >= 0 and < TokenBuffers.Capacity);
        return _buffers.Starts[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndAt(nint index) => _buffers.Ends[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort CodeAt(nint index) => _buffers.Codes[index];

    /// <summary>Has a scanner match the tokens of a scan that has just been opened, however short its text.</summary>
    public void SkipShortWalk(LexerDefinition definition) => _scanner = Scanner.Rent(definition, _keepsTrivia);

    /// <summary>Copies its first tokens to an index of the arrays.</summary>
    public void CopyTo(int count, in TokenArrays target, int index)
    {
        fixed (TokenBuffers* buffers = &_buffers)
        {
            new Span<int>(buffers->Starts, TokenBuffers.Room)[..count].CopyTo(target.Starts.AsSpan(index));
            new Span<int>(buffers->Ends, TokenBuffers.Room)[..count].CopyTo(target.Ends.AsSpan(index));
            new Span<ushort>(buffers->Codes, TokenBuffers.Room)[..count].CopyTo(target.Codes.AsSpan(index));
        }
    }

    /// <summary>
    /// Replaces the tokens with the next ones and gives their number. If there are none, it ends the scan.
    /// The stamp must be current, and the lexer and the text the same throughout a scan.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Refill<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text, long stamp)
        where TUnit : unmanaged
    {
        Debug.Assert(stamp == Stamp && _isOpen);
        var count = _isExhausted ? 0 : text.Length <= ShortWalk.LongestInput && _scanner is null && TryShortWalk(definition, text) is >= 0 and var all ? all : TakeFromScanner(definition, text);
        if (count == 0)
        {
            Close();
        }
        else
        {
            Stamp = stamp + 1;
        }

        return count;
    }

    // The latest window is in use by an outer scan, or was never closed.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenWindow ReplaceLatest()
    {
        t_latest?._isLatest = false;
        var window = t_latest = TakeSpare() ?? new TokenWindow();
        window._isLatest = true;
        return window;
    }

    /// <summary>Serves an enumerator whose window a copy of it has moved on or closed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenWindow FromCache<TUnit>(TokenCache? cache, long stamp, int index, LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options)
        where TUnit : unmanaged
    {
        cache = TokenCache.Load(cache, stamp, definition, text, options, index, index);
        var window = cache.Window;
        (window.Stamp, window.ScanNumber, window.Count) = (cache.Stamp, cache.Stamp, index < cache.End ? 1 : 0);
        (window._buffers.Starts[0], window._buffers.Ends[0], window._buffers.Codes[0], _) = index < cache.End ? cache.At(index - cache.First, definition.Tables.Outcomes.Kinds) : default;
        return window;
    }

    // This stands in the finally block of a foreach. Inlined, it makes that block too large to copy, and the caller's variables then live on the stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CloseEarly(TokenWindow window) => window.Close();

    private void Close()
    {
        if (_cache is not null)
        {
            return;
        }

        _scanner?.Return();
        _scanner = null;
        _run = null;
        _isOpen = false;
        Stamp++;
        if (!_isLatest)
        {
            Spare(this);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TryShortWalk<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var count = definition.Lanes.ShortWalkIfBuilt is { } walk ? walk.Run(text, _keepsTrivia, ref _buffers) : TryWithoutShortWalk(definition, text);
        _isExhausted = count != ShortWalk.GaveUp;
        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int TryWithoutShortWalk<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var lanes = definition.Lanes;
        if (lanes.IsWorthUsing(text.Length))
        {
            return lanes.ShortWalk?.Run(text, _keepsTrivia, ref _buffers) ?? ShortWalk.GaveUp;
        }

        lanes.CountWalked(text.Length);
        return FirstWalk.Run(definition.Tables, text, _keepsTrivia, ref _buffers);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int TakeFromScanner<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var scanner = _scanner ??= Scanner.Rent(definition, _keepsTrivia);
        var count = 0;
        while (count == 0 && ((_run is not null && _taken < _run.Count) || !scanner.IsFinished))
        {
            if (_run is null || _taken >= _run.Count)
            {
                (_run, _taken) = (NextRun(scanner, text), 0);
            }

            count = _run.Count == 0 && scanner.Obstacle is { } obstacle ? throw ScanErrors.At(text, scanner.Position, obstacle) : Take(scanner, _run);
        }

        return count;
    }

    /// <summary>A callback that throws leaves the scanner past tokens that it never gave. That ends the scan, so a caller that goes on has to scan again.</summary>
    private TokenRun NextRun<TUnit>(Scanner scanner, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        TokenRun? run = null;
        try
        {
            return run = scanner.NextRun(text, isFinal: true, int.MaxValue);
        }
        finally
        {
            if (run is null)
            {
                Close();
            }
        }
    }

    private int Take(Scanner scanner, TokenRun run)
    {
        const int Room = TokenBuffers.Room;
        var (first, count) = (_taken, Math.Min(TokenBuffers.Capacity, run.Count - _taken));
        _taken += count;
        fixed (TokenBuffers* buffers = &_buffers)
        {
            return scanner.Matcher.Kernels.Select(
                run.Bounds.AsSpan(first), run.Codes.AsSpan(first), count, scanner.Wanted, new(buffers->Starts, Room), new(buffers->Ends, Room), new(buffers->Codes, Room));
        }
    }
}
