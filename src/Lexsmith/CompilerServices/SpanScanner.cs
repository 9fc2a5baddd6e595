using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.CompilerServices;

/// <summary>Enumerates the tokens of a span without allocating. A copy goes on by itself. For generated code only.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct SpanScanner<TUnit>
    where TUnit : unmanaged
{
    private readonly LexerDefinition _definition;
    private readonly ReadOnlySpan<ushort> _kinds;
    private readonly ReadOnlySpan<TUnit> _text;
    private readonly ScanOptions _options;

    // Rented by the first MoveNext, so a copy made before it is a scan of its own.
    private TokenWindow? _window;
    private long _stamp;
    private nint _next;

    // Copies for Dispose. What a finally block reads has to live on the stack, and the originals must not.
    private TokenWindow? _rented;
    private long _rentedStamp;

    // For an enumerator whose window a copy has taken on: the tokens before that window, and where it now gets them by their index.
    private int _passed;
    private TokenCache? _cache;
    private long _cacheStamp;

    // For the tokens' messages and lines. The JIT drops them unless the caller asks for those.
    private TokenMessage? _messages;
    private LineCounter? _lines;
    private long _lineScan;

    // Negative once the scan is over.
    private nint _count;
    private int _start;
    private int _end;
    private ushort _code;

    /// <summary>Prepares a scan.</summary>
    /// <param name="definition">The lexer.</param>
    /// <param name="text">The whole input.</param>
    /// <param name="options">Choices for this scan.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanScanner(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options)
    {
        if (typeof(TUnit) != typeof(char) && typeof(TUnit) != typeof(byte))
        {
            throw new NotSupportedException("The text must consist of chars or bytes.");
        }

        _definition = definition;
        _kinds = definition.Tables.Outcomes.Kinds;
        _text = text;
        _options = options;
    }

    /// <summary>The token that <see cref="MoveNext"/> reached.</summary>
    public readonly SpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_definition, _text, _start, _end, _code, TokenWindow.KindOf(_kinds, _code), _messages, _lines, _lineScan);
    }

    /// <summary>Moves to the next token.</summary>
    /// <returns>False at the end of input.</returns>
    /// <exception cref="LexerException">Modes are nested past their limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        // No call here takes the address of this struct, which lets the JIT keep its fields in registers.
        if (_next >= _count || _stamp != _window!.Stamp)
        {
            if (_count < 0)
            {
                return false;
            }

            if (_window is null)
            {
                _rented = _window = TokenWindow.Open(_definition, _options);
                _rentedStamp = _stamp = _lineScan = _window.Stamp;
                _lines = _window.Lines;
            }
            else if (_stamp != _window.Stamp)
            {
                return MoveNextInCache();
            }

            _passed += (int)_count;
            _count = _next = 0;
            _count = _window.Refill(_text, _stamp);
            if (_count == 0)
            {
                _count = -1;
                return false;
            }

            _rentedStamp = ++_stamp;
            _messages = _window.Messages;
        }

        _start = _window.StartAt(_next);
        _end = _window.EndAt(_next);
        _code = _window.CodeAt(_next);
        _next++;
        return true;
    }

    /// <summary>Ends the scan, so that the next one can use its buffers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Dispose() => TokenWindow.Close(_rented, _rentedStamp);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MoveNextInCache()
    {
        var index = _passed++ + (int)_next;
        _cache = TokenCache.Load(_cache, _cacheStamp, _definition, _text, _options, index, index);
        (_messages, _lines, _lineScan, _cacheStamp) = (_cache.Messages, _cache.Lines, _cache.Stamp, _cache.Stamp);
        if (index >= _cache.End)
        {
            _count = -1;
            return false;
        }

        var token = _cache.At(index);
        (_start, _end, _code) = (token.Start, token.End, token.Code);
        return true;
    }
}
