using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.Scanning;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>What a <c>foreach</c> needs of a <see cref="SpanCursor{TUnit}"/>, small enough for the JIT to keep in registers. For generated code only.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
/// <param name="definition">The lexer.</param>
/// <param name="text">The whole input.</param>
/// <param name="options">Choices for this scan.</param>
/// <param name="callbackState">The state that callbacks begin with.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public ref struct SpanScanner<TUnit>(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, object? callbackState = null)
    where TUnit : unmanaged
{
    private readonly ReadOnlySpan<TUnit> _text = text;
    private readonly ReadOnlySpan<char> _kinds = definition.Tables.Outcomes.Kinds.AsSpan();

    // The queue's tokens. They stay as they are for as long as its first ticket does.
    private TokenQueue? _queue;
    private long _first;
    private ReadOnlySpan<int> _starts, _ends;
    private ReadOnlySpan<ushort> _codes;
    private TokenMessage? _messages;
    private long _scan;

    // The slot of the next token, the number of slots, and how many tokens came before the first.
    private nint _slot, _count;
    private int _passed;
    private int _start, _end;
    private nint _code;

    /// <summary>The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.</summary>
    public readonly SpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(definition, _text, _start, _end, (ushort)_code, Unsafe.Add(ref MemoryMarshal.GetReference(_kinds), _code), _messages, _queue?.Lines, _scan);
    }

    /// <summary>Takes the next token, and returns false at the end of the input.</summary>
    /// <exception cref="LexerException">The input is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        // No call here takes the address of this struct.
        if (_slot >= _count || _queue!.First != _first)
        {
            var queue = _queue = Load(_text, _queue, _first + _slot, _passed += (int)_slot, definition, options, callbackState);
            _passed -= queue.LoadedSlot;
            _slot = queue.LoadedSlot;
            _first = queue.First;
            _scan = queue.ScanNumber;
            _messages = queue.Messages;
            _starts = queue.Starts;
            _ends = queue.Ends;
            _codes = queue.Codes;
            _count = queue.Count;
            if (_slot >= _count)
            {
                _start = _end = _text.Length;
                _code = 0;
                return false;
            }
        }

        _start = Unsafe.Add(ref MemoryMarshal.GetReference(_starts), _slot);
        _end = Unsafe.Add(ref MemoryMarshal.GetReference(_ends), _slot);
        _code = Unsafe.Add(ref MemoryMarshal.GetReference(_codes), _slot);
        _slot++;
        return true;
    }

    /// <summary>If another scan has taken the queue, this one starts again. <see cref="QueuePool"/> keeps that rare.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenQueue Load(
        ReadOnlySpan<TUnit> text, TokenQueue? queue, long next, int taken, LexerDefinition definition, ScanOptions options, object? callbackState)
    {
        if (queue is null || (ulong)(next - queue.First) > (uint)queue.Count)
        {
            Units.Check<TUnit>();
            queue = QueuePool.Lend(definition, options, callbackState, isResumed: queue is not null);
            next = queue.First + taken;
        }

        SpanCursor<TUnit>.Fill(queue, text, next, next);
        queue.LoadedSlot = (int)(next - queue.First);
        return queue;
    }
}
