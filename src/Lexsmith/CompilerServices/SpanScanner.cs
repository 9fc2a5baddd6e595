using System.ComponentModel;
using System.Runtime.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.CompilerServices;

/// <summary>Enumerates the tokens of a span without allocating. For generated code only.</summary>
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
        get => new(_definition, _text, _start, _end, _code, TokenWindow.KindOf(_kinds, _code));
    }

    /// <summary>Moves to the next token.</summary>
    /// <returns>False at the end of input.</returns>
    /// <exception cref="LexerException">Modes are nested past their limit.</exception>
    /// <exception cref="InvalidOperationException">A copy of this enumerator has moved on or been disposed.</exception>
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
                _rentedStamp = _stamp = _window.Stamp;
            }

            (_count, _next) = (_window.Refill(_text, _stamp), 0);
            if (_count == 0)
            {
                _count = -1;
                return false;
            }

            _rentedStamp = ++_stamp;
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
