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
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct SpanScanner<TUnit>
    where TUnit : unmanaged
{
    private readonly LexerDefinition _definition;
    private readonly ReadOnlySpan<TUnit> _text;
    private readonly ReadOnlySpan<char> _kinds;
    private readonly ScanOptions _options;
    private readonly object? _callbackState;

    // The queue's first ticket at the last load, plus the number of tokens left. Any later load gives a higher first ticket than that,
    // so one comparison tells that the next slot is still good.
    private TokenQueue _queue;
    private long _bound;
    private ReadOnlySpan<int> _starts, _ends;
    private ReadOnlySpan<ushort> _codes;
    private TokenMessage? _messages;
    private LineWindow? _lines;
    private long _scan;

    // The slot of the next token, and how many tokens came before the first.
    private nint _slot;
    private int _passed;
    private int _start, _end;
    private nint _code;

    /// <inheritdoc cref="SpanCursor{TUnit}(LexerDefinition, ReadOnlySpan{TUnit}, ScanOptions, object)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SpanScanner(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, object? callbackState = null)
    {
        _text = text;
        _kinds = (_definition = definition).Tables.Outcomes.Kinds.AsSpan();
        _queue = QueuePool.Lend(definition, text.Length, _options = options, _callbackState = callbackState, isResumed: false);
        _bound = _queue.First;
    }

    /// <summary>The last token taken. Before the first and after the last it is an <c>EndOfInput</c>.</summary>
    public readonly SpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(
            _definition, _text, new() { Start = _start, End = _end, Code = (int)_code }, ref MemoryMarshal.GetReference(_kinds), _messages, _lines, _scan);
    }

    /// <summary>Takes the next token, and returns false at the end of the input.</summary>
    /// <exception cref="LexerException">The input is past a limit.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        // No call here takes the address of this struct.
        if (_queue.First >= _bound)
        {
            var queue = _queue = Load(_text, _queue, _queue.First == _bound, _passed + (int)_slot, _definition, _options, _callbackState);
            _passed += (int)_slot - queue.LoadedSlot;
            _slot = queue.LoadedSlot;
            _bound = queue.First + queue.Count - _slot;
            _lines = queue.Lines;
            _scan = queue.ScanNumber;
            _messages = queue.Messages;
            _starts = queue.Starts;
            _ends = queue.Ends;
            _codes = queue.Codes;
            if (_slot >= queue.Count)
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
        _bound--;
        return true;
    }

    /// <summary>If another scan has taken the queue, this one starts again. <see cref="QueuePool"/> keeps that rare.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TokenQueue Load(
        ReadOnlySpan<TUnit> text, TokenQueue queue, bool isKept, int taken, LexerDefinition definition, ScanOptions options, object? callbackState)
    {
        if (!isKept)
        {
            queue = QueuePool.Lend(definition, text.Length, options, callbackState, isResumed: true);
        }

        var scanner = queue.Scanner;
        for (queue.LoadedSlot = isKept ? queue.Count : taken; queue.LoadedSlot >= queue.Count && !scanner.IsFinished;)
        {
            var start = scanner.Match.Start;
            queue.LoadedSlot -= queue.Count;
            queue.First += queue.Count + 1;
            queue.Count = 0;
            queue.Messages = null;
            scanner.Scan(text, isFinal: true, TokenBuffer.BatchSize / 4);
            queue.Worth += scanner.Match.Start - start;
            if (queue.Count == 0 && scanner.Obstacle is { } obstacle)
            {
                throw LineWindow.CreateError(text, scanner.Position, obstacle);
            }
        }

        return queue;
    }
}
