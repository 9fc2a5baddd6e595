using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching.Plain;

/// <summary>Finds the close of a fence. It can stop for more input and go on.</summary>
internal sealed class FenceSearch
{
    private readonly TextFinder _close = new();
    private int _matched;

    /// <summary>In code points.</summary>
    public int CloseLength => _close.Length;

    public int Position { get; private set; }

    public bool IsClosed { get; private set; }

    public void Start<TUnit>(Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> opener)
        where TUnit : unmanaged
    {
        var marker = FenceMarker.Find(dfa, fence, opener);
        (_matched, Position, IsClosed) = (0, opener.Length, false);
        _close.Clear();
        for (var part = 0; part < fence.CloseParts.Length; part++)
        {
            for (var position = 0; part > 0 && position < marker.Length;)
            {
                var next = Units.Decode(marker, position);
                _close.Append(next.Value);
                position += next.Length;
            }

            foreach (var codePoint in fence.CloseParts[part])
            {
                _close.Append(codePoint);
            }
        }
    }

    /// <returns>False if the search needs more input.</returns>
    public bool Run<TUnit>(Extent.Fence fence, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        while (true)
        {
            if (_matched == 0 && _close.First < CharacterClasses.AsciiCount)
            {
                Position = Units.Find(text, Position, _close.First, _close.First);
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

            _matched = _close.Advance(_matched, next.Value);
            Position += next.Length;
        }
    }
}
