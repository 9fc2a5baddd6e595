using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Matching.Lanes;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// Gives the tokens of a span by their index, for a cursor and for a copy of an enumerator. It holds a stretch of them,
/// and scans again from the start when it is asked for one that it has dropped.
/// </summary>
/// <remarks>
/// A cache is only ever borrowed: <see cref="TokenCachePool"/> may give it to another scan at any time, which changes its <see cref="Stamp"/>.
/// The first scan then borrows another. That is why a cursor needs no disposing, and why its copies are independent.
/// </remarks>
internal sealed class TokenCache
{
    private const int FirstCapacity = 4096;
    private const int FirstHistory = 1024;

    private readonly TokenArrays _ownTokens = new(FirstCapacity);

    // The tokens from index First on. Longer arrays than _ownTokens are rented.
    private TokenArrays _tokens;
    private int _count;

    // All the tokens of a text that the short walk took. The arrays then hold none.
    private ShortTokens _shortTokens;
    private int _shortCount;

    // How many tokens to keep behind the caller's place. It more than doubles each time that it proves too few, so such scans from the start stay few.
    private int _history = FirstHistory;

    private TokenWindow? _window;
    private long _windowStamp;
    private bool _isExhausted;

    // False while only the short walk has filled it, which leaves nothing to clean up.
    private bool _hasScanned;

    public TokenCache() => _tokens = _ownTokens;

    /// <summary>Says which scan the cache serves. It only ever rises.</summary>
    public long Stamp { get; private set; }

    /// <summary>The pool's measure of how much would be lost with these tokens.</summary>
    public long Worth { get; private set; }

    /// <summary>Whether it is scanning, which means that a callback is running.</summary>
    public bool IsBusy { get; private set; }

    public LineCounter Lines { get; } = new();

    /// <summary>The messages that callbacks have given its tokens.</summary>
    public TokenMessage? Messages { get; private set; }

    /// <summary>Shows its tokens to a copy of an enumerator.</summary>
    public TokenWindow Window => field ??= new TokenWindow(this);

    /// <summary>The index of the first token that it holds.</summary>
    public int First { get; private set; }

    /// <summary>One past the index of the last token that it holds.</summary>
    public int End => First + _count;

    /// <summary>Gives a cache for a new scan. If the short walk takes the text, it already holds all the tokens.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TokenCache Open<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options)
        where TUnit : unmanaged
    {
        // The walk mostly waits for its loads, so what comes after it is free.
        var pool = TokenCachePool.OfThread;
        var cache = pool.Choose();
        var count = text.Length <= ShortWalk.LongestInput && definition.Lanes.ShortWalkIfBuilt is { } walk
            ? walk.Run(text, (options & ScanOptions.KeepTrivia) != 0, ref cache._shortTokens)
            : ShortWalk.GaveUp;
        pool.Claim(cache);
        if (count != ShortWalk.GaveUp)
        {
            cache._shortCount = count;
            cache._isExhausted = true;
            cache.Worth += count;
        }

        return cache;
    }

    /// <summary>Gives a cache that holds the token at an index, or else has reached the end of the input before it.</summary>
    /// <param name="cache">The cache that the scan had, if any.</param>
    /// <param name="stamp">The stamp that this cache had then.</param>
    /// <param name="definition">The lexer.</param>
    /// <param name="text">The whole input.</param>
    /// <param name="options">Choices for this scan.</param>
    /// <param name="place">The index of the caller's next token, which is at most one past <paramref name="index"/>.</param>
    /// <param name="index">The index of the token wanted.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TokenCache Load<TUnit>(TokenCache? cache, long stamp, LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, int place, int index)
        where TUnit : unmanaged
    {
        if (cache is null || cache.Stamp != stamp)
        {
            var pool = TokenCachePool.OfThread;
            cache = pool.Choose(lostTokens: cache is null ? -1 : place);
            pool.Claim(cache);
        }

        if (index < cache.First)
        {
            cache.Rewind(history: (int)Math.Min(Arrays.MaxLength, 2L * (cache.End - index)));
        }
        else if (index >= cache.End && cache._window is { } window && window.Stamp != cache._windowStamp)
        {
            // A callback's exception has ended the scan.
            cache.Rewind(cache._history);
        }

        if (index >= cache.End && !cache._isExhausted)
        {
            cache.ScanTo(definition, text, options, place, index);
        }

        return cache;
    }

    /// <summary>Whether it serves the scan with this stamp, whose text is short and has a token at an index. Ask this before anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HoldsShort(long stamp, int index) => Stamp == stamp && (uint)index < (uint)_shortCount;

    /// <summary>The token of a short text at an index that it holds, for the lexer with these kinds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CachedToken ShortAt(int index, ReadOnlySpan<ushort> kinds)
    {
        var code = _shortTokens.CodeAt(index);
        return new(_shortTokens.StartAt(index), _shortTokens.EndAt(index), code, (ushort)TokenWindow.KindOf(kinds, code));
    }

    /// <summary>Whether it serves the scan with this stamp, and has a token in a slot, which is an index less <see cref="First"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(long stamp, int slot) => Stamp == stamp && (uint)slot < (uint)_count;

    /// <summary>Whether it serves the scan with this stamp, and knows that the input ends before an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool EndsBefore(long stamp, int index) => Stamp == stamp && _isExhausted && index >= End;

    /// <summary>The token in a slot that it holds, for the lexer with these kinds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CachedToken At(int slot, ReadOnlySpan<ushort> kinds)
    {
        var code = _tokens.Codes[slot];
        return new(_tokens.Starts[slot], _tokens.Ends[slot], code, (ushort)TokenWindow.KindOf(kinds, code));
    }

    /// <summary>Drops all that it holds, to serve another scan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reassign(long stamp, long worth)
    {
        (Stamp, Worth, _shortCount, _isExhausted) = (stamp, worth, 0, false);
        if (_hasScanned)
        {
            DropScan();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DropScan()
    {
        Rewind(FirstHistory);
        _hasScanned = false;
        if (_tokens.Codes != _ownTokens.Codes)
        {
            _tokens.Return();
            _tokens = _ownTokens;
        }
    }

    private void Rewind(int history)
    {
        TokenWindow.Close(_window, _windowStamp);
        _window = null;
        Messages = null;
        (_isExhausted, First, _count, _history) = (false, 0, 0, history);
    }

    private void ScanTo<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, int place, int index)
        where TUnit : unmanaged
    {
        if (_window is null)
        {
            _window = TokenWindow.Open(options);
            _windowStamp = _window.Stamp;
            if (definition.Lanes.ShortWalkIfBuilt is not null)
            {
                // It has had its turn in Open.
                _window.SkipShortWalk(definition);
            }
        }

        IsBusy = _hasScanned = true;
        try
        {
            while (index >= End && _window is { } window)
            {
                var count = window.Refill(definition, text, _windowStamp);
                if (count == 0)
                {
                    // The window has closed itself.
                    _window = null;
                    _isExhausted = true;
                    break;
                }

                _windowStamp = window.Stamp;
                Append(window, count, place);
                Worth += count;
            }
        }
        finally
        {
            IsBusy = false;
        }
    }

    private void Append(TokenWindow window, int count, int place)
    {
        if (_tokens.Capacity - _count < count)
        {
            MakeRoom(count, keepFrom: place - _history);
        }

        window.CopyTo(count, _tokens, _count);
        _count += count;
        if (window.Messages is { } messages)
        {
            AddMessages(messages);
        }
    }

    private void AddMessages(TokenMessage last)
    {
        var newer = new Stack<TokenMessage>();
        for (var message = last; message is not null && (Messages is null || message.End > Messages.End); message = message.Previous)
        {
            newer.Push(message);
        }

        foreach (var message in newer)
        {
            Messages = new TokenMessage(message.End, message.Text, Messages);
        }
    }

    // At least half of the array is free afterwards, so a token is moved only a few times on average.
    private void MakeRoom(int count, int keepFrom)
    {
        var dropped = (int)Math.Max(0, Math.Min(_count, (long)keepFrom - First));
        var (old, kept) = (_tokens, _count - dropped);
        var grows = 2L * kept > old.Capacity || kept + count > old.Capacity;
        _tokens = grows ? TokenArrays.Rent((int)Math.Min(Arrays.MaxLength, (2L * kept) + count)) : old;
        old.CopyTo(dropped, kept, _tokens);
        (First, _count) = (First + dropped, kept);
        if (grows && old.Codes != _ownTokens.Codes)
        {
            old.Return();
        }
    }
}

/// <summary>A token in a <see cref="TokenCache"/>. The default is an <c>EndOfInput</c> at the start.</summary>
internal readonly record struct CachedToken(int Start, int End, ushort Code, ushort Kind);
