namespace Lexsmith.Kernels;

/// <summary>
/// What the lanes wrote for some slots of a tile, as <see cref="KernelSet.Collect"/> reads it. An event is 0 where no token ends, <see cref="KernelSet.Stop"/>,
/// or else tells the code of the token that ends before the slot's unit.
/// Each span that is not empty goes on for <see cref="KernelSet.Overrun"/> items after the stop.
/// </summary>
internal readonly ref struct EventStretch(ReadOnlySpan<byte> events, ReadOnlySpan<byte> highEvents, ReadOnlySpan<ushort> offsets, int origin)
{
    /// <summary>How many codes one byte tells apart, since 0 and the stop are none.</summary>
    public const int CodesPerByte = KernelSet.Stop - 1;

    public readonly ReadOnlySpan<byte> Events = events;

    /// <summary>A code is <c>event + highEvent * CodesPerByte</c>. Empty for a lexer whose codes fit one byte.</summary>
    public readonly ReadOnlySpan<byte> HighEvents = highEvents;

    /// <summary>The offset of each slot's unit from <see cref="Origin"/>. Empty if every unit has a slot, so that a slot's index is its offset.</summary>
    public readonly ReadOnlySpan<ushort> Offsets = offsets;

    public readonly int Origin = origin;

    /// <summary>Whether there is a stop, with the spare room after it that vector code counts on.</summary>
    public bool HasRoom => Events.IndexOf(KernelSet.Stop) is >= 0 and var stop
        && stop + KernelSet.Overrun < Math.Min(
            Events.Length, Math.Min(HighEvents.IsEmpty ? int.MaxValue : HighEvents.Length, Offsets.IsEmpty ? int.MaxValue : Offsets.Length));
}
