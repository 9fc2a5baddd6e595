using System.Text;
using Lexsmith.Buffers;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Kernels;
using Lexsmith.Lists;
using Lexsmith.Tables;

namespace Lexsmith.Engine.Tests;

/// <summary>Compares each vector kernel with its safe scalar twin, and that with the framework's decoder.</summary>
public class KernelTests
{
    private static readonly ClassLookup[] Lookups =
    [
        LookupOf("word [a-m]\nsymbols Sign = + - * / ( ) ~ \"\\0\" \"\\u007F\""),
        LookupOf("word [\\p{L}]\ntoken Digit = [\\d]\ntoken Smile = [😀-🙏]\ntoken Bad = [\\uFFFD]\nwhitespace [\\s]"),
    ];

    public static TheoryData<string> Kernels => KernelSets.Names;

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Utf8_is_classified_as_the_framework_decodes_it(string name)
    {
        var random = new Random(1);
        for (var round = 0; round < 400; round++)
        {
            var lookup = Lookups[round % Lookups.Length];
            var text = Texts.Damaged(random, Texts.Unicode(random, 1 + random.Next(6000)), random.Next(3) == 0 ? 5 : 2000);
            var expected = Expected(lookup, text.Length, at => (Rune.DecodeFromUtf8(text.AsSpan(at), out var rune, out var length), rune, length));
            var (start, actual) = RandomStretch(random, text.Length);
            KernelSets.Named(name).Classify(lookup, text, start, actual);
            Assert.Equal(expected[start..(start + actual.Length)], actual);
        }
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Utf16_is_classified_as_the_framework_decodes_it(string name)
    {
        var random = new Random(2);
        for (var round = 0; round < 400; round++)
        {
            var lookup = Lookups[round % Lookups.Length];
            var text = Texts.Unicode(random, 1 + random.Next(6000));
            var expected = Expected(lookup, text.Length, at => (Rune.DecodeFromUtf16(text.AsSpan(at), out var rune, out var length), rune, length));
            var (start, actual) = RandomStretch(random, text.Length);
            KernelSets.Named(name).Classify(lookup, text, start, actual);
            Assert.Equal(expected[start..(start + actual.Length)], actual);
        }
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Pairs_are_numbered_row_by_row(string name)
    {
        var random = new Random(3);
        for (var length = 0; length < 200; length++)
        {
            var count = random.Next(2, 128);
            var pairs = Enumerable.Range(0, length).Select(_ => (First: random.Next(count), Second: random.Next(count))).ToArray();
            var packed = pairs.Select(pair => (ushort)(pair.First | (pair.Second << 8))).ToArray();
            KernelSets.Named(name).Pair(packed, count);
            Assert.Equal(pairs.Select(pair => (ushort)((pair.First * count) + pair.Second)), packed);
        }
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Collect_gives_each_event_before_the_stop(string name)
    {
        var random = new Random(4);
        for (var round = 0; round < 2000; round++)
        {
            var (stop, density, limit) = (random.Next(700), random.NextDouble(), random.Next(1, 500));
            var events = new byte[stop + 1 + KernelSet.Overrun];
            for (var index = 0; index < events.Length; index++)
            {
                events[index] = (byte)(index == stop ? KernelSet.Stop : random.NextDouble() < density ? random.Next(1, index < stop ? 255 : 256) : 0);
            }

            var kernels = KernelSets.Named(name);
            var highEvents = round % 3 == 0 ? Array.ConvertAll(events, each => (byte)(each == 0 ? 0 : random.Next(128))) : [];
            var offsets = round % 2 == 0 && (kernels.HighestUsefulShare(classCount: 1) > 0 || kernels == KernelSets.Scalar) ? Array.ConvertAll(events, _ => (ushort)random.Next()) : [];
            var run = new TokenRun(limit + KernelSet.Overrun);
            run.Restart(1000);
            var taken = kernels.Collect(new EventStretch(events, highEvents, offsets, 1000), run, limit);

            var found = Enumerable.Range(0, taken).Where(index => events[index] != 0).ToArray();
            Assert.True(taken == stop || (taken < stop && run.Count >= limit && run.Count <= limit + KernelSet.Overrun));
            Assert.Equal(found.Select(index => 1000 + (offsets.Length == 0 ? index : offsets[index])), run.Bounds[1..(run.Count + 1)]);
            Assert.Equal(found.Select(index => (ushort)(events[index] + (highEvents.ElementAtOrDefault(index) * 254))), run.Codes[..run.Count]);
        }
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Select_and_Find_give_the_wanted_tokens_in_order(string name)
    {
        var random = new Random(5);
        for (var round = 0; round < 2000; round++)
        {
            var (run, codeCount) = (new TokenRun(200), random.Next(2) == 0 ? 10 : ushort.MaxValue);
            for (var added = random.Next(200); added > 0; added--)
            {
                run.Add((ushort)random.Next(codeCount), run.End + random.Next(5));
            }

            var (first, lowest) = (random.Next(run.Count), random.Next(codeCount));
            var (count, wanted) = (random.Next(run.Count - first + 1), new CodeRange(lowest, random.Next(lowest, codeCount + 1)));
            var (starts, ends, codes) = (new int[count + TokenRun.Slack], new int[count + TokenRun.Slack], new ushort[count + TokenRun.Slack]);
            var copied = KernelSets.Named(name).Select(run.Bounds.AsSpan(first), run.Codes.AsSpan(first), count, wanted, starts, ends, codes);

            Assert.Equal(
                Enumerable.Range(first, count).Where(index => wanted.Contains(run.Codes[index])).Select(index => new Scanned(run.Codes[index], run.Bounds[index], run.Bounds[index + 1])),
                Enumerable.Range(0, copied).Select(index => new Scanned(codes[index], starts[index], ends[index])));

            var indexes = new ushort[run.Count];
            var found = KernelSets.Named(name).Find(run.Codes.AsSpan(0, run.Count), first, wanted, indexes);
            Assert.Equal(Enumerable.Range(first, run.Count - first).Where(index => wanted.Contains(run.Codes[index])), indexes[..found].Select(index => (int)index));
        }
    }

    [Fact]
    public void Entries_packed_by_vectors_equal_those_packed_one_by_one()
    {
        var (random, tokens) = (new Random(7), new Scanning.TokenQueue());
        tokens.Reserve(200);
        for (var round = 0; round < 500; round++)
        {
            var entries = new TokenEntry[random.Next(200)];
            for (var index = 0; index < entries.Length; index++)
            {
                tokens.Starts[index] = 1000 + random.Next(1 << random.Next(20));
                (tokens.Ends[index], tokens.Codes[index]) = (tokens.Starts[index] + random.Next(1 << random.Next(14)), (ushort)random.Next(1 << random.Next(16)));
            }

            var packed = TokenEntry.PackVectors(tokens, 1000, entries);
            Assert.Equal(
                Enumerable.Range(0, packed).Select(index => TokenEntry.Of(tokens.Starts[index] - 1000, tokens.Ends[index] - 1000, tokens.Codes[index])),
                entries[..packed]);
        }
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Idle_runs_are_dropped_as_the_scalar_twin_drops_them(string name)
    {
        var random = new Random(7);
        for (var round = 0; round < 500; round++)
        {
            var (runs, length, firstOffset) = (new IdleRuns(), random.Next(400), random.Next(60_000));
            byte[] inUse = round % 2 == 0 && KernelSets.Named(name).HighestUsefulShare(IdleRuns.MaxClasses) > 0 ? [0, 1, 2, 63, 64, 127] : [0, 1, 2, 15, 16, 31];
            for (var rule = random.Next(IdleRuns.RuleCount); rule >= 0; rule--)
            {
                Array.ForEach(inUse, each => runs.Set(rule, each, leads: random.Next(3) == 0, isMember: random.Next(3) > 0));
            }

            var classes = random.GetItems(inUse, length + KernelSet.Overrun);
            (byte, ushort)[] Kept(KernelSet kernels)
            {
                var (moved, offsets) = (classes.ToArray(), new ushort[classes.Length]);
                var count = kernels.DropIdleRuns(runs, moved, length, firstOffset, offsets);
                return [.. moved.Zip(offsets).Take(count)];
            }

            Assert.Equal(Kept(KernelSets.Scalar), Kept(KernelSets.Named(name)));
        }
    }

    private static ClassLookup LookupOf(string spec) => new(TestLexer.Of(spec).Definition.Tables.Dfa.Classes);

    private static (int Start, byte[] Classes) RandomStretch(Random random, int length)
    {
        var start = random.Next(2) == 0 ? 0 : random.Next(length);
        return (start, new byte[random.Next(2) == 0 ? length - start : random.Next(length - start)]);
    }

    private static byte[] Expected(ClassLookup lookup, int length, Func<int, (System.Buffers.OperationStatus, Rune Rune, int Length)> decode)
    {
        var classes = new byte[length];
        Array.Fill(classes, (byte)lookup.Classes.Trailing);
        for (var at = 0; at < length; at += decode(at).Length)
        {
            classes[at] = (byte)lookup.Classes.Of(decode(at).Rune.Value);
        }

        return classes;
    }
}
