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

    // The number of tokens before the window's.
    private int _passed;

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
            if (_count < 0 || (_count > 0 && _window!.TryEnd(_stamp)))
            {
                _count = -1;
                return false;
            }

            _passed += (int)_next;
            _count = _next = 0;
            _window = TokenWindow.Advance(_window, _stamp, _passed, _definition, _text, _options);
            _count = _window.Count;
            if (_count == 0)
            {
                _count = -1;
                return false;
            }

            _rented = _window;
            _rentedStamp = _stamp = _window.Stamp;
            _messages = _window.Messages;
            _lines = _window.Lines;
            _lineScan = _window.ScanNumber;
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
}
