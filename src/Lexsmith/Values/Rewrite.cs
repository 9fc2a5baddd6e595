using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>
/// A value while it is decoded, or the reason why there is none. Each pass replaces parts of the text from left to right.
/// The results lie in the given room while that lasts, and then in pooled arrays, which <see cref="Dispose"/> gives back.
/// </summary>
/// <param name="room">Memory on the caller's stack.</param>
/// <param name="explains">False saves the making of a fault's message.</param>
internal ref struct Rewrite(Span<char> room, bool explains)
{
    public ReadOnlySpan<char> Text;

    public ValueFault? Fault;

    public readonly bool Explains = explains;

    private Span<char> _result = room;
    private char[]? _textArray;
    private char[]? _resultArray;
    private WalkMemo? _failures;

    // So much of the text has become so much of the result.
    private int _copied;
    private int _length;

    /// <summary>An offset in this pass's result whose <see cref="Origin"/> is wanted, to place a later pass's fault.</summary>
    public int Traced { readonly get; set => field = Origin = value; }

    /// <summary>The offset in the text from which the traced one came.</summary>
    public int Origin { readonly get; private set; }

    /// <summary>How many units <see cref="Walk"/> has read, counting each time. Tests watch it to prove a pass linear.</summary>
    public long Steps { readonly get; private set; }

    /// <summary>Starts with the text of a token.</summary>
    public bool TryLoad<TUnit>(ReadOnlySpan<TUnit> token)
        where TUnit : unmanaged
    {
        Text = typeof(TUnit) == typeof(char) ? Units.AsChars(token) : default;
        if (typeof(TUnit) == typeof(byte) && !Strings.TryDecode(MemoryMarshal.AsBytes(token), Reserve(token.Length), out _length))
        {
            Fail(_length, "the bytes are not valid UTF-8");
        }

        EndPass();
        return Fault is null;
    }

    /// <summary>Looks for the longest match at a position, and gives what the automaton accepts there.</summary>
    public int Walk(Dfa dfa, int state, int start, out int end)
    {
        var walk = DfaWalk.Run(dfa, state, Text, start, _failures);
        (end, Steps) = (Math.Max(start, walk.End), Steps + walk.Position - start);

        // Walks that read far and find nothing would make the pass quadratic, so from the first such on they are remembered.
        _failures ??= walk.Position - end > WalkMemo.Spacing ? new WalkMemo() : null;
        return walk.Accept;
    }

    public void Replace(int start, int end, scoped ReadOnlySpan<char> replacement)
    {
        var kept = Text[_copied..start];
        var free = Reserve(kept.Length + replacement.Length);
        kept.CopyTo(free);
        replacement.CopyTo(free[kept.Length..]);
        _length += kept.Length;
        if (Traced >= _length)
        {
            Origin = Traced - _length < replacement.Length ? start : end + Traced - _length - replacement.Length;
        }

        (_copied, _length) = (end, _length + replacement.Length);
    }

    public void Replace(int start, int end, int codePoint)
    {
        ReadOnlySpan<char> pair = [(char)(0xD7C0 + (codePoint >> 10)), (char)(0xDC00 + (codePoint & 0x3FF)), (char)codePoint];
        Replace(start, end, codePoint > char.MaxValue ? pair[..2] : pair[2..]);
    }

    /// <summary>A whole pass.</summary>
    public void Lowercase()
    {
        (_length, _copied) = (Text.ToLowerInvariant(Reserve(Text.Length)), Text.Length);
        EndPass();
    }

    public void Fail(int offset, string reason) => Fault ??= Explains ? new(offset, reason) : ValueFault.Unexplained;

    /// <summary>Fails with a message that quotes a part of the text, after a label or before a verdict.</summary>
    public void Fail(int start, int end, string label, string verdict) =>
        Fail(start, Explains ? $"{label}{(verdict.Length == 0 ? ": " : "")}{Quoting.Quote(Text[start..end])}{verdict}" : "");

    /// <summary>Makes the result, if anything was replaced, the text of the next pass.</summary>
    public void EndPass()
    {
        _failures = null;
        if (_copied + _length > 0)
        {
            Replace(Text.Length, Text.Length, "".AsSpan());
            Text = _result[.._length];
            _result = _resultArray is null ? _result[_length..] : default;
            Return(_textArray);
            (_textArray, _resultArray, _copied, _length) = (_resultArray, null, 0, 0);
        }
    }

    public readonly void Dispose()
    {
        Return(_textArray);
        Return(_resultArray);
    }

    private static void Return(char[]? array)
    {
        if (array is not null)
        {
            ArrayPool<char>.Shared.Return(array);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Reserve(int count) => (count <= _result.Length - _length ? _result : Grow(count))[_length..];

    private Span<char> Grow(int count)
    {
        var larger = ArrayPool<char>.Shared.Rent(Math.Max(checked(_length + count), Math.Max(Text.Length, _length + (_length / 2))));
        _result[.._length].CopyTo(larger);
        Return(_resultArray);
        return _result = _resultArray = larger;
    }
}
