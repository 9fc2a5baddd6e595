using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>
/// Finds the close of a fence. It can stop for more input and go on. The input decides how long the close is,
/// so the search is Knuth, Morris and Pratt's, which stays linear.
/// </summary>
internal sealed class FenceSearch
{
    private int[] _close = new int[16];

    // For each length of a partial match, the longest shorter one that it ends with.
    private int[] _fallbacks = new int[17];
    private int _matched;

    /// <summary>In code points.</summary>
    public int CloseLength { get; private set; }

    public int Position { get; private set; }

    public bool IsClosed { get; private set; }

    public void Start<TUnit>(Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> opener)
        where TUnit : unmanaged
    {
        var marker = FenceMarker.Find(dfa, fence, opener);
        (CloseLength, _matched, Position, IsClosed) = (0, 0, opener.Length, false);
        for (var part = 0; part < fence.CloseParts.Length; part++)
        {
            for (var position = 0; part > 0 && position < marker.Length;)
            {
                var next = Units.Decode(marker, position);
                Append(next.Value);
                position += next.Length;
            }

            foreach (var codePoint in fence.CloseParts[part])
            {
                Append(codePoint);
            }
        }
    }

    /// <returns>False if the search needs more input.</returns>
    public bool Run<TUnit>(Extent.Fence fence, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        while (true)
        {
            if (_matched == 0 && _close[0] < CharacterClasses.AsciiCount)
            {
                Position = Units.Find(text, Position, _close[0], _close[0]);
            }

            var next = Position < text.Length ? Units.Decode(text, Position, isFinal) : default;
            if (_matched == CloseLength)
            {
                IsClosed = fence.CloseBefore.AllowsAnything || (next.Length == 0 ? isFinal : fence.CloseBefore.Allows(next.Value));
            }

            if (IsClosed || next.Length == 0)
            {
                return IsClosed || isFinal;
            }

            _matched = Advance(_matched == CloseLength ? _fallbacks[_matched] : _matched, next.Value);
            Position += next.Length;
        }
    }

    private void Append(int codePoint)
    {
        if (CloseLength == _close.Length)
        {
            Array.Resize(ref _close, CloseLength * 2);
            Array.Resize(ref _fallbacks, _close.Length + 1);
        }

        _close[CloseLength] = codePoint;
        _fallbacks[CloseLength + 1] = CloseLength == 0 ? 0 : Advance(_fallbacks[CloseLength], codePoint);
        CloseLength++;
    }

    private int Advance(int matched, int codePoint)
    {
        while (matched > 0 && _close[matched] != codePoint)
        {
            matched = _fallbacks[matched];
        }

        return _close[matched] == codePoint ? matched + 1 : 0;
    }
}
