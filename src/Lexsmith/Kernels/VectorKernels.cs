#if NET
using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Lexsmith.Tables;

namespace Lexsmith.Kernels;

/// <summary>What the vector paths share. They classify each chunk of input as if it were ASCII, and then correct the chunks that are not.</summary>
internal abstract unsafe class VectorKernels : KernelSet
{
    /// <summary>One for each bit of a mask.</summary>
    public const int ChunksAtOnce = 64;

    public sealed override void Classify(ClassLookup lookup, ReadOnlySpan<byte> text, int start, Span<byte> classes) =>
        ClassifyAll(lookup, text, start, classes);

    public sealed override void Classify(ClassLookup lookup, ReadOnlySpan<char> text, int start, Span<byte> classes) =>
        ClassifyAll(lookup, text, start, classes);

    [MethodImpl(Optimized)]
    public sealed override void Pair(Span<ushort> classes, int count)
    {
        Debug.Assert(count <= sbyte.MaxValue, "The weights are signed bytes.");
        var weights = Vector256.Create((short)(0x100 | count)).AsSByte();
        var vectors = MemoryMarshal.Cast<ushort, Vector<ushort>>(classes);
        foreach (ref var pairs in vectors)
        {
            pairs = Avx2.IsSupported && Vector<byte>.Count == Vector256<byte>.Count
                ? Avx2.MultiplyAddAdjacent(pairs.AsVector256().AsByte(), weights).AsUInt16().AsVector()
                : ((pairs & new Vector<ushort>(byte.MaxValue)) * (ushort)count) + (pairs >>> 8);
        }

        base.Pair(classes[(vectors.Length * Vector<ushort>.Count)..], count);
    }

    /// <remarks>It loads only whole vectors of codes, and stores no more indexes than it has loaded codes.</remarks>
    [MethodImpl(Optimized)]
    public override int Find(ReadOnlySpan<ushort> codes, int first, CodeRange wanted, Span<ushort> indexes)
    {
        var (lowest, count, origin) = (Vector128.Create(wanted.First), Vector128.Create(wanted.Count), Vector128.Create(checked((ushort)first)));
        nint index = first, found = 0;
        fixed (ulong* setBits = SetBits.Indexes)
        fixed (ushort* source = codes, target = indexes[..(checked((ushort)codes.Length) - first)])
        {
            for (nint last = codes.Length - 16; index <= last; index += 16, origin += Vector128.Create((ushort)16))
            {
                var (low, high) = (Vector128.LessThan(Vector128.Load(source + index) - lowest, count),
                    Vector128.LessThan(Vector128.Load(source + index + 8) - lowest, count));
                nuint mask = Vector128.Narrow(low, high).ExtractMostSignificantBits();
                (Vector128.WidenLower(Vector128.CreateScalarUnsafe(setBits[mask & 0xFF]).AsByte()) + origin).Store(target + found);
                (Vector128.WidenLower(Vector128.CreateScalarUnsafe(setBits[mask >> 8]).AsByte()) + origin + Vector128.Create((ushort)8)).Store(
                    target + found + BitOperations.PopCount(mask & 0xFF));
                found += BitOperations.PopCount(mask);
            }
        }

        return (int)found + base.Find(codes, (int)index, wanted, indexes[(int)found..]);
    }

    /// <summary>
    /// Asks for a chunk of the next call, so that it arrives during the stages in between. A hint reads nothing, so it may point past the input.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static void FetchAhead<TUnit>(TUnit* chunk)
        where TUnit : unmanaged
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1(chunk + (ChunksAtOnce * Chunk));
            if (typeof(TUnit) == typeof(char))
            {
                Sse.Prefetch1(chunk + (ChunksAtOnce * Chunk) + (Chunk / 2));
            }
        }
    }

    /// <summary>Classifies whole chunks, and may write anything for a unit past ASCII. Both pointers have room for that many.</summary>
    /// <returns>A bit for each chunk that is not all ASCII.</returns>
    protected abstract ulong ClassifyAscii(ClassLookup lookup, byte* text, byte* classes, int chunks);

    protected abstract ulong ClassifyAscii(ClassLookup lookup, char* text, byte* classes, int chunks);

    private void ClassifyAll<TUnit>(ClassLookup lookup, ReadOnlySpan<TUnit> text, int start, Span<byte> classes)
        where TUnit : unmanaged
    {
        if (classes.Length < Chunk)
        {
            ClassifyEach(lookup, text, start, classes);
            return;
        }

        for (var done = 0; done < classes.Length;)
        {
            // The last chunk overlaps the one before it, so that no load passes the end.
            var offset = Math.Min(done, classes.Length - Chunk);
            var length = Math.Min((classes.Length - offset) / Chunk, ChunksAtOnce) * Chunk;
            ClassifyChunks(lookup, text, start + offset, classes.Slice(offset, length));
            done = offset + length;
        }
    }

    private void ClassifyChunks<TUnit>(ClassLookup lookup, ReadOnlySpan<TUnit> text, int start, Span<byte> classes)
        where TUnit : unmanaged
    {
        ulong others;
        fixed (TUnit* units = text.Slice(start, classes.Length))
        fixed (byte* target = classes)
        {
            others = typeof(TUnit) == typeof(byte)
                ? ClassifyAscii(lookup, (byte*)units, target, classes.Length / Chunk)
                : ClassifyAscii(lookup, (char*)units, target, classes.Length / Chunk);
        }

        if (others == 0 || TryClassifyOthers(lookup, text, start, classes, others))
        {
            return;
        }

        // A rare character, or a fault, slows only its own chunk much.
        for (; others != 0; others &= others - 1)
        {
            var offset = BitOperations.TrailingZeroCount(others) * Chunk;
            if (!TryClassifyOthers(lookup, text, start + offset, classes.Slice(offset, Chunk), chunks: 1))
            {
                ClassifyEach(lookup, text, start + offset, classes.Slice(offset, Chunk));
            }
        }
    }

    private static bool TryClassifyOthers<TUnit>(ClassLookup lookup, ReadOnlySpan<TUnit> text, int start, Span<byte> classes, ulong chunks)
        where TUnit : unmanaged => typeof(TUnit) == typeof(byte)
        ? Utf8Classifier.TryClassify(lookup, MemoryMarshal.Cast<TUnit, byte>(text), start, classes, chunks)
        : Utf16Classifier.TryClassify(lookup, MemoryMarshal.Cast<TUnit, ushort>(text)[start..], classes, chunks);
}
#endif
