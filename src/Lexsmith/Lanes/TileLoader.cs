using System.Diagnostics;
using System.Runtime.InteropServices;
using Lexsmith.Kernels;

namespace Lexsmith.Lanes;

/// <summary>
/// Fills a tile's slots with the classes of a stretch of input. Where that pays, the units of <see cref="IdleRuns"/> get no slot,
/// so that the lanes have less to walk.
/// </summary>
internal sealed class TileLoader
{
    // Classifying this many units and then dropping their runs stays in the first-level cache.
    private const int LongestPiece = 4096;

    // A pause is long enough that a tile loaded in vain before each costs little.
    private const int PauseUnits = 8 * LaneTile.MaxUnits;

    private const float FirstShare = 0.4f;

    // The share of the last tile's units that got a slot.
    private float _share;
    private int _pausedUnits;

    public void Reset() => (_share, _pausedUnits) = (FirstShare, 0);

    /// <summary>Gives every unit a slot for a while.</summary>
    public void Pause() => _pausedUnits = PauseUnits;

    /// <summary>Loads at most <paramref name="wanted"/> units, of which the end of input may be the last, and pads the slots to whole lanes.</summary>
    /// <returns>The length of the lanes that are to walk them, or 0 if they are too few.</returns>
    public int Load<TUnit>(in LaneRequest request, ReadOnlySpan<TUnit> text, int start, int wanted, LaneTile tile)
        where TUnit : unmanaged
    {
        Debug.Assert(wanted is > 0 and <= LaneTile.MaxUnits && wanted <= text.Length - start + 1);
        var runs = _pausedUnits <= 0 && request.Kernels.HighestUsefulShare(request.Table.Width) > 0 ? request.Table.IdleRuns : null;
        var units = Math.Min(runs is null ? SlotsFor(wanted) : wanted, text.Length - start);
        var slots = units;
        if (runs is null)
        {
            Classify(request.Kernels, request.Table.Lookup, text, start, tile.Classes[..units]);
            _pausedUnits = Math.Max(0, _pausedUnits - units);
        }
        else
        {
            slots = LoadWithoutRuns(request, runs, text, start, ref units, tile);
        }

        var classes = request.Table.Lookup.Classes;
        if (units < wanted && start + units == text.Length)
        {
            (tile.Classes[slots], tile.Offsets[slots]) = ((byte)classes.End, (ushort)units);
            (slots, units) = (slots + 1, units + 1);
        }

        // The slots that do not fit the lanes are left for the next tile.
        tile.Offsets[slots] = (ushort)units;
        (tile.Length, tile.HasOffsets) = (SlotsFor(slots), runs is not null);
        var laneLength = LaneWalk.LaneLengthFor(tile.Length);
        tile.Classes[tile.Length..Math.Max(LaneWalk.LaneCount * laneLength, LaneWalk.SegmentsIn(tile.Length) * LaneWalk.Segment)].Fill((byte)classes.Trailing);
        return laneLength;
    }

    /// <summary>How many of these slots one tile takes.</summary>
    private static int SlotsFor(int slots) => LaneWalk.LaneLengthFor(slots) is > 0 and var length ? Math.Min(slots, LaneWalk.LaneCount * length) : slots;

    private static void Classify<TUnit>(KernelSet kernels, ClassLookup lookup, ReadOnlySpan<TUnit> text, int start, Span<byte> classes)
        where TUnit : unmanaged
    {
        if (typeof(TUnit) == typeof(byte))
        {
            kernels.Classify(lookup, MemoryMarshal.Cast<TUnit, byte>(text), start, classes);
        }
        else
        {
            kernels.Classify(lookup, MemoryMarshal.Cast<TUnit, char>(text), start, classes);
        }
    }

    /// <summary>
    /// Takes pieces until the lanes that the last tile's share points to are full, and gives the number of slots.
    /// It lowers <paramref name="units"/> to those taken.
    /// </summary>
    private int LoadWithoutRuns<TUnit>(in LaneRequest request, IdleRuns runs, ReadOnlySpan<TUnit> text, int start, ref int units, LaneTile tile)
        where TUnit : unmanaged
    {
        // In the middle of a long input, shorter lanes that are full beat long ones that must be padded.
        var expected = (int)(units * _share);
        var enough = LaneWalk.LaneCount * (units == LaneTile.MaxUnits && expected < LaneTile.Capacity ? LaneWalk.Medium
            : Math.Max(LaneWalk.Short, LaneWalk.LaneLengthFor(expected)));
        var (slots, taken) = (0, 0);
        while (slots < enough && taken < units)
        {
            var length = Math.Min(units - taken, Math.Min(LongestPiece, (enough - slots + LaneTile.Surplus) / KernelSet.Chunk * KernelSet.Chunk));
            Classify(request.Kernels, runs.Lookup ?? request.Table.Lookup, text, start + taken, tile.Classes.Slice(slots, length));
            slots += request.Kernels.DropIdleRuns(runs, tile.Classes[slots..], length, taken, tile.Offsets[slots..]);
            taken += length;
        }

        if (taken >= LongestPiece && (_share = (float)slots / taken) > request.Kernels.HighestUsefulShare(request.Table.Width))
        {
            Pause();
        }

        units = taken;
        return slots;
    }
}
