using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Lists;
using Lexsmith.Reading;
using Lexsmith.Text;

namespace Lexsmith.Engine.Tests;

/// <summary>Lists over UTF-8 and over slices, and lists made in parts, have the scanner's tokens, with lines and columns counted one by one.</summary>
public class StoredTokenPropertyTests
{
    private const string Words = "whitespace [ \\r]\nnewline\nword [\\p{L}]\nquote '\"' -> multiline\nsymbols ( -> push Main\nsymbols ) -> pop";

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, Seeds.Scale).Select(row => row * 40)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_list_over_UTF8_or_a_slice_has_the_walkers_tokens_also_after_edits(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        var slice = $"(\"{text}a\"".AsMemory(2, text.Length);
        Placed.AssertSame(Placed.Expected(lexer, text, options), StoredTokens.TokenizeMemory<UntypedToken>(lexer.Definition, slice, options, null, default), context);

        var bytes = random.Next(2) == 0 ? Encoding.UTF8.GetBytes(text) : Texts.Damaged(random, text, spacing: 40);
        var list = StoredTokens.TokenizeUtf8<UntypedToken>(lexer.Definition, bytes, options, null, default);
        for (var round = 0; round < 3; round++)
        {
            Placed.AssertSame(Placed.Expected(lexer, bytes, options), list, $"after {round} edits, {context}");
            Assert.Equal(Encoding.UTF8.GetString(bytes), list.Text);

            // An edit may cut a sequence in two.
            var start = random.Next(bytes.Length + 1);
            var (removed, inserted) = (random.Next(Math.Min(bytes.Length - start, 5) + 1), RandomSpec.WithEmoji(text[..Math.Min(text.Length, random.Next(4))]));
            (list, bytes) = (list.Edit(start, removed, inserted), [.. bytes[..start], .. Encoding.UTF8.GetBytes(inserted), .. bytes[(start + removed)..]]);
        }
    });

    [Theory]
    [MemberData(nameof(Rows))]
    public void A_parser_sees_the_same_over_UTF8_as_over_its_string(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        var (bytes, seed) = (Encoding.UTF8.GetBytes(text), random.Next());
        var overString = Parse(StoredTokens.Read(lexer.Definition, Encoding.UTF8.GetString(bytes), options, null), new Random(seed));
        var overBytes = Parse(StoredTokens.Read(StoredTokens.TokenizeUtf8<UntypedToken>(lexer.Definition, bytes, options, null, default)), new Random(seed));

        Assert.True(overString.SequenceEqual(overBytes), $"{overString.Zip(overBytes).FirstOrDefault(pair => pair.First != pair.Second)}, {context}");
    });

    [Theory]
    [MemberData(nameof(Rows))]
    public void Parts_scanned_from_guesses_give_the_tokens_of_one_scan(int firstSeed) => ForEachCase(firstSeed, (lexer, text, options, random, context) =>
    {
        // Each helper is done before the caller goes on, or never starts, or races with it.
        Action<Action>[] starts = [help => help(), _ => { }, help => Task.Run(help)];
        var helpers = new Random(random.Next());
        var (list, _) = ScanInParts(lexer, text, options, random.Next(2, 6), help => starts[helpers.Next(starts.Length)](help));
        Placed.AssertSame(Placed.Expected(lexer, text, options), list, context);

        var at = random.Next(text.Length);
        Placed.AssertSame(Placed.Expected(lexer, text.Insert(at, "a"), options), list.Edit(at, 0, "a"), $"edit at {at}, {context}");
    });

    [Theory]
    [InlineData("", "one (two) three\n", 0.5, 0.8)]
    [InlineData("(", "one two\n", 0, 0)]
    [InlineData("\"", "one \"two\"\n", 0, 0)]
    public void Helpers_save_most_of_the_work_unless_the_guess_is_wrong(string first, string line, double least, double most)
    {
        var (lexer, text) = (TestLexer.Of(Words), first + Texts.Repeat(line, 5000));
        var (list, saved) = ScanInParts(lexer, text, ScanOptions.None, threads: 4, help => help());

        Assert.InRange((double)saved / text.Length, least, most);
        Placed.AssertSame(Placed.Expected(lexer, text, ScanOptions.None), list, first + line);
    }

    [Theory]
    [InlineData(ScanOptions.None)]
    [InlineData(ScanOptions.KeepTrivia)]
    public void Tokens_that_are_too_long_too_far_or_of_too_many_kinds_for_an_entry_are_stored_whole(ScanOptions options)
    {
        var (lexer, random) = (TestLexer.Of("whitespace [ ]\nnewline\nindent\nword [a-z]\nkeywords " + string.Join(" ", Enumerable.Range(0, 2100).Select(number => $"k{number}"))), new Random(7));
        int[] lengths = [TokenEntry.LengthLimit, TokenEntry.StartLimit / 2, TokenEntry.StartLimit, 70_000];
        string Piece() => random.Next(20) == 0 ? new string("a "[random.Next(2)], lengths[random.Next(random.Next(4) + 1)] + random.Next(-1, 2)) : $"k{random.Next(2000, 2100)}";
        string[] texts = [$"k2099 {new string('a', 95)} {new string('a', 96)} k7", .. Enumerable.Range(1, 5).Select(size => string.Concat(Enumerable.Range(0, size * 300).Select(_ => Piece() + " \n"[random.Next(2)])))];
        foreach (var text in texts.Append($"a\n b\n  {new string('c', 70_000)}"))
        {
            var (expected, list) = (Placed.Expected(lexer, text, options), StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, options, null));
            using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, new StringReader(text), options, null, leaveOpen: false));
            Placed.AssertSame(expected, list, "a list");
            Placed.AssertSame(expected, reader, "a reader");
            Assert.All(expected.Index().Where(each => each.Item.Text.Length > 0), each => Assert.Equal(each.Index, list.IndexAt(each.Item.Start + each.Item.Text.Length - 1)));
            Placed.AssertSame(Placed.Expected(lexer, text.Insert(text.Length / 2, "a"), options), list.Edit(text.Length / 2, 0, "a"), "an edited list");
        }
    }

    [Fact]
    public void A_long_scan_can_be_cancelled_on_its_way()
    {
        using var cancellation = new CancellationTokenSource();
        var settings = new ScanSettings(TestLexer.Of(Words).Definition, ScanOptions.Parallel, null);
        var text = new TextMemory(Texts.Repeat("one two\n", 5000).AsMemory());
        using var scanner = new ChunkScanner(settings, new EditedText(text), default, 0, cancellation.Token);
        scanner.ScanUpTo(100);

        Assert.Throws<OperationCanceledException>(() => ParallelScan.Run(scanner, text, threads: 2, partLength: 5000, _ => cancellation.Cancel()));
        Assert.Equal(0, scanner.ChunkStart);
    }

    [Fact]
    public void Lines_and_columns_are_right_in_any_order_and_from_many_threads()
    {
        var (lexer, random) = (TestLexer.Of("word [\\p{L}]"), new Random(3));
        var text = "\uFEFF" + Texts.Shuffled(random, 30_000, "\r", "\n", "\r\n", "é", "😀 ", "漢字", "a", " ", new string('x', 150));
        var bytes = Texts.Damaged(random, text, spacing: 200);
        var (overChars, overBytes) = (Placed.Expected(lexer, text, ScanOptions.KeepTrivia), Placed.Expected(lexer, bytes, ScanOptions.KeepTrivia));
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, new StringReader(text), ScanOptions.KeepTrivia, null, leaveOpen: false));
        (List<Placed>, IReadOnlyList<UntypedToken>)[] cases =
        [
            (overChars, reader.ToList()),
            (overChars, StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, ScanOptions.KeepTrivia, null)),
            (overBytes, StoredTokens.TokenizeUtf8<UntypedToken>(lexer.Definition, bytes, ScanOptions.KeepTrivia, null, default)),
        ];
        foreach (var (expected, tokens) in cases)
        {
            var order = Enumerable.Range(0, expected.Count).ToArray();
            random.Shuffle(order);
            Parallel.ForEach(order, index => Assert.Equal((expected[index].Line, expected[index].Column), (tokens[index].Inner.Line, tokens[index].Inner.Column)));
        }
    }

    [Fact]
    public void An_index_of_UTF8_agrees_with_one_of_UTF16_as_both_grow()
    {
        // Stretches of ASCII, each longer than a step of the index, come before and after the first sequence.
        var random = new Random(6);
        var text = string.Concat(Enumerable.Range(0, 5).Select(part => Texts.Shuffled(random, 40_000, "\n", "\r\n", new string('a', 70), part % 2 == 0 ? "b" : "é漢😀").TrimEnd('\uD83D')));
        var (chars, bytes, ofChars, ofBytes) = (new TextMemory(text.AsMemory()), new TextMemory(Encoding.UTF8.GetBytes(text)), new LineIndex(), new LineIndex());
        var (charIndex, byteIndex, origin) = (0, 0, new LinePoint(1, 1));
        foreach (var rune in text.EnumerateRunes())
        {
            (charIndex, byteIndex) = (charIndex + rune.Utf16SequenceLength, byteIndex + rune.Utf8SequenceLength);
            ofChars.Extend(chars, charIndex, startsInput: true);
            ofBytes.Extend(bytes, byteIndex, startsInput: true);
            Assert.Equal(origin.Then(ofChars[charIndex], charIndex), origin.Then(ofBytes[byteIndex], byteIndex));
        }
    }

    [Fact]
    public void The_vector_search_for_line_ends_equals_its_scalar_twin()
    {
        var random = new Random(4);
        for (var round = 0; round < 500; round++)
        {
            var units = random.GetItems<char>(['\n', '\r', 'a', '\u0A0A', '\u0D00', '\u010A', (char)(round % 2 == 0 ? 0x8A : 'b')], 64);
            var bytes = Array.ConvertAll(units, unit => (byte)unit);
            Assert.Equal((LineBits.FindOneByOne<char>(units), LineBits.FindOneByOne<byte>(bytes)), (LineBits.Find<char>(units), LineBits.Find<byte>(bytes)));
        }
    }

    private static (TokenList<UntypedToken> List, int Saved) ScanInParts(TestLexer lexer, string text, ScanOptions options, int threads, Action<Action> startHelper)
    {
        var (settings, memory) = (new ScanSettings(lexer.Definition, options, null), new TextMemory(text.AsMemory()));
        using var scanner = new ChunkScanner(settings, new EditedText(memory), default);
        var saved = ParallelScan.Run(scanner, memory, threads, Math.Max(text.Length / 12, 4), startHelper);
        return (new TokenList<UntypedToken>(new ScannedText(settings, ChunkTable.Empty.Replace(0, 0, scanner.Chunks), default)), saved);
    }

    private static List<string> Parse(ReaderCore cursor, Random random)
    {
        using var reader = new UntypedReader(cursor);
        var seen = new List<string>();
        while (!reader.IsAtEnd && seen.Count < 300)
        {
            object result = random.Next(12) switch
            {
                0 => reader.ReadLine(keepLineEnd: true),
                1 => reader.PeekChar(random.Next(40)),
                2 => reader.ReadUntil("b😀"),
                3 => reader.TryReadText("😀"),
                4 => reader.SkipTrivia(),
                5 => reader.ReadWhile(each => each != ' '),
                6 => (reader.ReadChar(), reader.ReadWhile(char.IsLowSurrogate)),
                7 => reader.Mode = (Numbered)random.Next(cursor.Definition.Tables.Modes.Length),
                _ => reader.Take().Inner,
            };
            seen.Add($"{result} {reader.Location} {reader.Mode}");
        }

        return seen;
    }

    private static void ForEachCase(int firstSeed, Action<TestLexer, string, ScanOptions, Random, string> check)
    {
        foreach (var seed in Enumerable.Range(firstSeed, 40))
        {
            var (spec, random) = (new RandomSpec(seed), new Random(seed));
            var lexer = TestLexer.Of(spec.Text);
            foreach (var length in new[] { random.Next(8), random.Next(300), random.Next(seed % 8 == 0 ? 25_000 : 3000) })
            {
                var text = (random.Next(5) == 0 ? "\uFEFF" : "") + RandomSpec.WithEmoji(spec.NextInput(length));
                check(lexer, text, (ScanOptions)random.Next(2), random, $"seed {seed}, {Texts.Show(text)}\n{spec.Text}");
            }
        }
    }
}
