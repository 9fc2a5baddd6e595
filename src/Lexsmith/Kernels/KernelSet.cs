using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Kernels;

/// <summary>
/// The stages of the lanes that vector instructions speed up. This class does each in safe scalar code; it is the path of last resort,
/// and the twin that tests compare its subclasses with.
/// </summary>
/// <remarks>
/// A subclass works on whole vectors and without bounds checks. It never reads outside the input. In the engine's own buffers it may read and write
/// past the last item, by at most <see cref="Overrun"/> items in a tile's and <see cref="TokenRun.Slack"/> in a run's.
/// </remarks>
internal class KernelSet
{
    /// <summary>The event that ends a <see cref="Collect"/>.</summary>
    public const byte Stop = byte.MaxValue;

    /// <summary>The bytes in the widest vector. A kernel that starts one at a buffer's last item touches less than this many after it.</summary>
    public const int Overrun = 64;

    /// <summary>The units that <see cref="DropIdleRuns"/> looks at together: one for each bit of a mask.</summary>
    public const int Chunk = 64;

    /// <summary>A kernel is optimised from its first call, and is kept out of its callers, where it would compete for registers.</summary>
#if NET
    public const MethodImplOptions Optimized = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
#else
    public const MethodImplOptions Optimized = MethodImplOptions.NoInlining;
#endif

    public static KernelSet Best { get; } =
#if NET10_0_OR_GREATER
        Avx512Kernels.IsSupported ? new Avx512Kernels() :
#endif
#if NET
        Avx2Kernels.IsSupported ? new Avx2Kernels() :
        Vector128Kernels.IsSupported ? new Vector128Kernels() :
#endif
        new KernelSet();

    /// <summary>
    /// If a larger share of the units than this stays, <see cref="DropIdleRuns"/> takes longer than it saves. If it is 0, that must not be called
    /// for so many classes; if it is always 0, <see cref="Collect"/> must not be given offsets.
    /// </summary>
    public virtual float HighestUsefulShare(int classCount) => 0;

    /// <summary>Writes the class of each unit from <paramref name="start"/> on, which may be inside a code point.</summary>
    public virtual void Classify(ClassLookup lookup, ReadOnlySpan<byte> text, int start, Span<byte> classes) => ClassifyEach(lookup, text, start, classes);

    public virtual void Classify(ClassLookup lookup, ReadOnlySpan<char> text, int start, Span<byte> classes) => ClassifyEach(lookup, text, start, classes);

    /// <summary>Moves the classes that are in no idle run to the front, and gives their number. The first always stays.</summary>
    /// <param name="runs">The rules.</param>
    /// <param name="classes">The classes, and <see cref="Overrun"/> more bytes.</param>
    /// <param name="length">The number of classes.</param>
    /// <param name="firstOffset">The offset of the first class's unit.</param>
    /// <param name="offsets">Gets the offset of each class that stays. It is as long as <paramref name="classes"/>.</param>
    public virtual int DropIdleRuns(IdleRuns runs, Span<byte> classes, int length, int firstOffset, Span<ushort> offsets)
    {
        var (kept, previous, isIdle) = (0, 0, false);
        for (var index = 0; index < length; index++)
        {
            isIdle = index > 0 && (runs.Starts(previous, classes[index]) || (isIdle && runs.GoesOn(previous, classes[index])));
            previous = classes[index];
            if (!isIdle)
            {
                (classes[kept], offsets[kept]) = (classes[index], checked((ushort)(firstOffset + index)));
                kept++;
            }
        }

        return kept;
    }

    /// <summary>Replaces each two classes, the first in the low byte, with <c>first * count + second</c>.</summary>
    public virtual void Pair(Span<ushort> classes, int count)
    {
        foreach (ref var pair in classes)
        {
            pair = (ushort)(((byte)pair * count) + (pair >> 8));
        }
    }

    /// <summary>Adds a token to the run for each event that is not 0, up to the first <see cref="Stop"/>, which there must be.</summary>
    /// <param name="stretch">The events.</param>
    /// <param name="run">Where the tokens go.</param>
    /// <param name="limit">Once it has added this many, it ends within <see cref="Overrun"/> events.</param>
    /// <returns>The number of events taken.</returns>
    public virtual int Collect(in EventStretch stretch, TokenRun run, int limit)
    {
        Prepare(stretch, run, limit);
        var events = stretch.Events;
        var (bounds, codes, count, end, taken) = (run.Bounds, run.Codes, run.Count, run.Count + limit, 0);
        for (; count < end && events[taken] != Stop; taken++)
        {
            // Every event is written and only a token's is kept, since a branch here could not be predicted.
            codes[count] = (ushort)(events[taken] + (stretch.HighEvents.IsEmpty ? 0 : stretch.HighEvents[taken] * EventStretch.CodesPerByte));
            bounds[count + 1] = stretch.Origin + (stretch.Offsets.IsEmpty ? taken : stretch.Offsets[taken]);
            count += (events[taken] + byte.MaxValue) >> 8;
        }

        run.Count = count;
        return taken;
    }

    /// <summary>Copies the wanted tokens among the first of a run's. Every span needs <see cref="TokenRun.Slack"/> items to spare.</summary>
    /// <returns>The number copied.</returns>
    public virtual int Select(
        ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, CodeRange wanted, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        var copied = 0;
        for (var index = 0; index < count; index++)
        {
            (starts[copied], ends[copied], codes[copied]) = (allBounds[index], allBounds[index + 1], allCodes[index]);
            copied += wanted.Contains(allCodes[index]) ? 1 : 0;
        }

        return copied;
    }

    /// <summary>Writes the indexes of the wanted codes from <paramref name="first"/> on, and gives their number. There must be room for all.</summary>
    public virtual int Find(ReadOnlySpan<ushort> codes, int first, CodeRange wanted, Span<ushort> indexes)
    {
        var found = 0;
        for (var index = first; index < codes.Length; index++)
        {
            indexes[found] = checked((ushort)index);
            found += wanted.Contains(codes[index]) ? 1 : 0;
        }

        return found;
    }

    protected static void ClassifyEach<TUnit>(ClassLookup lookup, ReadOnlySpan<TUnit> text, int start, Span<byte> classes)
        where TUnit : unmanaged
    {
        var ascii = lookup.Ascii;
        var units = text.Slice(start, classes.Length);
        var nextCodePoint = -1;
        for (var index = 0; index < classes.Length; index++)
        {
            var unit = Units.At(units, index);
            if ((uint)unit < (uint)ascii.Length)
            {
                classes[index] = ascii[unit];
                continue;
            }

            var position = start + index;
            var lead = nextCodePoint < 0 ? Units.StartOf(text, position) : position;
            classes[index] = (byte)lookup.Classes.Trailing;
            if (position >= nextCodePoint)
            {
                var codePoint = Units.Decode(text, lead);
                nextCodePoint = lead + codePoint.Length;
                classes[index] = lead == position ? (byte)lookup.Classes.Of(codePoint.Value) : classes[index];
            }
        }
    }

    /// <summary>
    /// Makes sure that there is room for all that a <see cref="Collect"/> may store:
    /// it starts no vector after the limit, and one vector gives at most <see cref="Overrun"/> tokens.
    /// </summary>
    protected static void Prepare(in EventStretch stretch, TokenRun run, int limit)
    {
        Debug.Assert(stretch.HasRoom && stretch.Events.Length <= ushort.MaxValue && limit > 0);
        if (limit + Overrun + TokenRun.Slack > run.Codes.Length - run.Count)
        {
            throw new ArgumentOutOfRangeException(nameof(limit));
        }
    }

    /// <summary>Makes sure that a vector <see cref="Select"/> stays inside its arrays.</summary>
    protected static void CheckRoom(ReadOnlySpan<int> allBounds, ReadOnlySpan<ushort> allCodes, int count, Span<int> starts, Span<int> ends, Span<ushort> codes)
    {
        var room = Math.Min(Math.Min(starts.Length, ends.Length), Math.Min(codes.Length, Math.Min(allCodes.Length, allBounds.Length)));
        if (count > room - TokenRun.Slack)
        {
            throw new ArgumentOutOfRangeException(nameof(count));
        }
    }
}
