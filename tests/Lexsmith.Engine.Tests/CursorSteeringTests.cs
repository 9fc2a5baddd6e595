using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Reading;
using Lexsmith.Tokens;

namespace Lexsmith.Engine.Tests;

/// <summary>A cursor answers any series of calls as a reader does, while its copies and other cursors take its queue away.</summary>
public class CursorSteeringTests
{
    private enum Call
    {
        Take, Peek, IsAtEnd, TryTake, GetMode, SetMode, GetState, SetState,
        PeekChar, ReadChar, TryReadText, ExpectText, ReadUntil, ReadWhile, ReadLine, SkipTrivia,
        Mark, Reset, Copy, SwapWithCopy, OtherCursors,
    }

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 4 * Seeds.Scale)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void For_any_spec(int row)
    {
        foreach (var seed in Enumerable.Range(60 * row, 60))
        {
            var spec = new RandomSpec(seed);
            var lexer = TestLexer.Of(spec.Text);
            for (var round = 0; round < 4; round++)
            {
                var text = spec.NextInput(1500);
                Compare(lexer, (round == 0 ? "\uFEFF" : "") + (round < 2 ? text : RandomSpec.WithEmoji(text)), (4 * seed) + round);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Where_modes_nest_and_lines_are_indented(int row)
    {
        TestLexer[] lexers = [TestLexer.Of("import python"), TestLexer.Of(SteeringTests.Nested), TestLexer.Of(SteeringTests.Indented)];
        string[] pieces = ["ab", "c", "é", " ", "\n", "\r\n", "\n  ", "\n    ", "(", ")", "# b\n", "/", "f'{a} b'", "f'{", "}'", "\\\n", "<<a", "\na\n"];
        foreach (var seed in Enumerable.Range(60 * row, 60))
        {
            var text = Texts.Shuffled(new Random(seed), seed % 5 == 0 ? 60_000 : seed % 5 == 1 ? 40 : 2000, pieces);
            Compare(lexers[seed % 3], (seed % 7 == 1 ? "\uFEFF" : "") + text, seed);
        }
    }

    private static void Compare(TestLexer lexer, string text, int seed)
    {
        var (random, options, bytes) = (new Random(seed), (ScanOptions)(seed / 3 % 2), Encoding.UTF8.GetBytes(text));
        var calls = random.GetItems(Enum.GetValues<Call>(), random.Next(3, 40));
        var script = Enumerable.Range(0, 300)
            .Select(_ => random.Next(3) == 0 ? Call.Take : calls[random.Next(calls.Length)])
            .Select(call => (Call: call, Size: random.Next(1 << random.Next(text.Length > 5000 ? 13 : 6))))
            .ToList();
        void Check(string what, IEnumerable<string> expected, IEnumerable<string> actual)
        {
            if (expected.Zip(actual, Enumerable.Range(0, script.Count)).FirstOrDefault(each => each.First != each.Second) is ({ } right, var wrong, var step))
            {
                var before = string.Join(" ", script[Math.Max(0, step - 12)..(step + 1)]);
                Assert.Fail($"seed {seed}, {what}, step {step}: {wrong} should be {right}, after {before}; {Texts.Show(text)}\n{lexer.Spec}");
            }
        }

        var expected = Follow(script, StoredTokens.Read(lexer.Definition, text, options, null));
        var stream = new ChoppedStream(bytes, _ => random.Next(1, 200));
        Check("stream", expected, Follow(script, StoredTokens.Read(lexer.Definition, stream, options, null, null, leaveOpen: false)));
        Check("UTF-16", expected, Follow<char>(script, lexer, text, options));

        var ofUtf8 = Follow(script, StoredTokens.Read(StoredTokens.TokenizeUtf8<UntypedToken>(lexer.Definition, bytes, options, null, default)));
        Check("UTF-8", ofUtf8, Follow<byte>(script, lexer, bytes, options));

        // Apart from positions, the encodings differ only once half of a surrogate pair has been read.
        static string WithoutPosition(string answer) => answer[answer.IndexOf(' ')..];
        Check("the encodings", text.Any(char.IsSurrogate) ? [] : expected.Select(WithoutPosition), ofUtf8.Select(WithoutPosition));
    }

    private static List<string> Follow(List<(Call Call, int Size)> script, ReaderCore core)
    {
        using var reader = new UntypedReader(core);
        var (tables, marks, copy) = (core.Definition.Tables, new List<TokenMark> { reader.Mark() }, reader.Mark());
        object Answer(Call call, int size)
        {
            switch (call)
            {
                case Call.Take:
                    return Enumerable.Range(0, size + 1).Aggregate(0, (hash, _) => (hash * 31) + (reader.MoveNext() ? reader.Current.Inner.Kind : -1));
                case Call.Peek: return Show(reader.Peek(size).Inner);
                case Call.IsAtEnd: return reader.IsAtEnd;
                case Call.TryTake: return reader.TryTake((Numbered)(size % tables.Kinds.Length));
                case Call.GetMode: return (int)reader.Mode;
                case Call.SetMode: return (int)(reader.Mode = (Numbered)(size % tables.Modes.Length));
                case Call.GetState: return reader.CallbackState;
                case Call.SetState: return reader.CallbackState = size % 3;
                case Call.PeekChar: return reader.PeekChar(size);
                case Call.ReadChar: return reader.ReadChar();
                case Call.TryReadText: return reader.TryReadText(TextOf(size), ignoreCase: true);
                case Call.ExpectText: return (Record.Exception(() => reader.ExpectText(TextOf(size))) as LexerException)?.Column;
                case Call.ReadUntil: return reader.ReadUntil("b(\n😀");
                case Call.ReadWhile: return reader.ReadWhile(char.IsLetter);
                case Call.ReadLine: return reader.ReadLine(keepLineEnd: size % 2 == 0);
                case Call.SkipTrivia: return reader.SkipTrivia();
                case Call.Mark:
                    marks.Add(reader.Mark());
                    break;
                case Call.Reset:
                    reader.Reset(marks[^(1 + (size % marks.Count))]);
                    break;
                case Call.Copy or Call.SwapWithCopy:
                    var here = reader.Mark();
                    reader.Reset(call == Call.Copy ? here : copy);
                    copy = here;
                    break;
            }

            return null;
        }

        return script.ConvertAll(step => Answer(step.Call, step.Size) is var answer ? $"{reader.Position} {answer} {Show(reader.Current.Inner)}" : null);
    }

    private static List<string> Follow<TUnit>(List<(Call Call, int Size)> script, TestLexer lexer, ReadOnlySpan<TUnit> text, ScanOptions options)
        where TUnit : unmanaged
    {
        var cursor = new SpanCursor<TUnit>(lexer.Definition, text, options);
        var copy = cursor;
        var (tables, marks, answers) = (lexer.Definition.Tables, new List<CursorMark> { cursor.Mark() }, new List<string>());
        foreach (var (call, size) in script)
        {
            switch (call)
            {
                case Call.Mark:
                    marks.Add(cursor.Mark());
                    break;
                case Call.Reset:
                    cursor.Reset(marks[^(1 + (size % marks.Count))]);
                    break;
                case Call.Copy or Call.SwapWithCopy:
                    var here = cursor;
                    cursor = call == Call.Copy ? here : copy;
                    copy = here;
                    break;
                case Call.OtherCursors:
                    var twin = cursor;
                    _ = size % 2 == 0 && twin.ReadChar() > 0 && twin.MoveNext();
                    for (var count = size % 12; count > 0; count--)
                    {
                        _ = new SpanCursor<TUnit>(lexer.Definition, text[(text.Length / count)..], ScanOptions.KeepTrivia, count).Peek(size).Line;
                    }

                    break;
            }

            object answer = call switch
            {
                Call.Take => Take(ref cursor, size + 1),
                Call.Peek => Show(cursor.Peek(size)),
                Call.IsAtEnd => cursor.IsAtEnd,
                Call.TryTake => cursor.TryTake(size % tables.Kinds.Length),
                Call.GetMode => cursor.Mode,
                Call.SetMode => cursor.Mode = size % tables.Modes.Length,
                Call.GetState => cursor.CallbackState,
                Call.SetState => cursor.CallbackState = size % 3,
                Call.PeekChar => cursor.PeekChar(size),
                Call.ReadChar => cursor.ReadChar(),
                Call.TryReadText => cursor.TryReadText(TextOf(size), ignoreCase: true),
                Call.ExpectText => ColumnOfError(ref cursor, TextOf(size)),
                Call.ReadUntil => cursor.ReadUntil("b(\n😀"),
                Call.ReadWhile => cursor.ReadWhile(char.IsLetter),
                Call.ReadLine => cursor.ReadLine(keepLineEnd: size % 2 == 0),
                Call.SkipTrivia => cursor.SkipTrivia(),
                _ => null,
            };
            answers.Add($"{cursor.Position} {answer} {Show(cursor.Current)}");
        }

        return answers;
    }

    private static int Take<TUnit>(ref SpanCursor<TUnit> cursor, int count)
        where TUnit : unmanaged
    {
        var hash = 0;
        while (count-- > 0)
        {
            hash = (hash * 31) + (cursor.MoveNext() ? cursor.Current.Kind : -1);
        }

        return hash;
    }

    private static long? ColumnOfError<TUnit>(ref SpanCursor<TUnit> cursor, string expected)
        where TUnit : unmanaged
    {
        try
        {
            cursor.ExpectText(expected, ignoreCase: false);
            return null;
        }
        catch (LexerException error)
        {
            return error.Column;
        }
    }

    private static string TextOf(int size) => (size % 5) switch { 0 => "a", 1 => "AB", 2 => " ", 3 => "\n", _ => "" };

    private static string Show(StoredToken token) => $"{token.Outcome.Code}:{token.Line}:{token.Column}:{token.Text}:{token.ErrorMessage}";

    private static string Show<TUnit>(SpanToken<TUnit> token)
        where TUnit : unmanaged => $"{token.Outcome}:{token.Line}:{token.Column}:{Text.Units.AsChars(token.Text)}:{token.ErrorMessage}";
}
