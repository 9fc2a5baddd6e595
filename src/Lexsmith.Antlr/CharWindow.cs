using Antlr4.Runtime;
using Antlr4.Runtime.Atn;

namespace Lexsmith.Antlr;

/// <summary>
/// A stretch of a character stream, with one unit for each of its characters, as <c>LA</c> gives them. <see cref="Undecided"/> stands after it,
/// and for every surrogate and every character past U+FFFF, so the tables need not know whether a stream has code points or units.
/// </summary>
internal sealed class CharWindow
{
    /// <summary>The tables give up a token in which a rule could read this.</summary>
    private const char Undecided = '\uFFFF';

    // Short at first, for a caller that takes only a few tokens before it seeks or changes the stream.
    private const int FirstLength = 1024;
    private const int UsualLength = 4096;

    private char[] _units = [];
    private int _start;
    private int _length;
    private bool _hasNoSize;
    private LineCounter _lines;

    public char this[int index] => _units[index - _start];

    /// <summary>The units from an index of the stream on, with the last <see cref="Undecided"/>.</summary>
    public ReadOnlySpan<char> From(int index) => _units.AsSpan(index - _start, _length + 1 - (index - _start));

    /// <summary>Moves a simulator's line and column from one index of the stream to another.</summary>
    public void Pass(int start, int end, LexerATNSimulator position) => _lines.Pass(_units.AsSpan(0, _length), start - _start, end - _start, position);

    /// <summary>Makes it hold the stream's current index. False at the stream's end, and if it cannot be read ahead.</summary>
    public bool TryCover(ICharStream input, int index) => (uint)(index - _start) < (uint)_length
        || TryRead(input, index, index == _start + _length ? Math.Min(Math.Max(FirstLength, 2 * _length), UsualLength) : FirstLength);

    /// <summary>Makes it hold more after the stream's current index. False if there is no more.</summary>
    public bool TryExtend(ICharStream input, int index) =>
        _start + _length < input.Size && TryRead(input, index, Math.Max(Math.Min(2 * _length, UsualLength), 2 * (_start + _length - index)));

    public void Clear() => (_length, _hasNoSize) = (0, false);

    private bool TryRead(ICharStream input, int index, int wanted)
    {
        try
        {
            (_start, _length) = (index, _hasNoSize ? 0 : Math.Max(0, Math.Min(wanted, input.Size - index)));
        }
        catch (NotSupportedException)
        {
            // Such a stream may wait for a person to type.
            (_length, _hasNoSize) = (0, true);
        }

        if (_length == 0)
        {
            return false;
        }

        (_units, _lines) = (_units.Length > _length ? _units : new char[_length + 1], default);
        input.ReadAhead(_units.AsSpan(0, _length), Undecided);
        _units[_length] = Undecided;
        return true;
    }
}
