using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Matching;
using Lexsmith.Reading;
using Lexsmith.Scanning;
using Lexsmith.Tables;

namespace Lexsmith.Engine.Tests;

/// <summary>A reader that takes back dropped tokens, in any lexer, has the tokens and the states of a plain walker that never scans ahead.</summary>
public class RestartTests
{
    internal const string Nested = """
        whitespace [ \n]
        word [a-c]
        symbols ( -> push Inner
        token Hash = "#" -> linestart blanks
        token Divide = "/" -> after Word
        token Hidden = "<" -> trivia, push Inner
        ordinary
        mode Inner : Main
        word Name = [a-c]
        symbols ) -> pop
        token Shown = ">" -> trivia, pop
        """;

    private const string Indented = """
        whitespace [ \t]
        comment "#"
        newline
        indent
        word [a-c]
        token Divide = "/" -> notafter Word
        token Open = "(" -> push Inner
        token Start = "f'" -> more, push Inner
        block Text = /<<(?<tag>a)/ "{}"
        ordinary
        mode Inner : Main
        token Close = ")" -> pop
        token End = "'" -> trivia, pop
        """;

    public static TheoryData<int> Rows => [.. Enumerable.Range(0, 4 * Seeds.Scale)];

    [Theory]
    [MemberData(nameof(Rows))]
    public void For_any_spec(int row)
    {
        var tracked = 0;
        foreach (var seed in Enumerable.Range(150 * row, 150))
        {
            var spec = new RandomSpec(seed);
            var lexer = TestLexer.Of(spec.Text);
            Assert.All(Enumerable.Range(0, 6), round => Compare(lexer, (round == 0 ? "\uFEFF" : "") + RandomSpec.WithEmoji(spec.NextInput(1500)), (6 * seed) + round));
            tracked += EffectLog.IsNeeded(lexer.Definition.Tables) ? 1 : 0;
        }

        Assert.InRange(tracked, 10, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Where_tokens_and_trivia_change_the_mode_and_rules_ask_for_context(int row)
    {
        var lexer = TestLexer.Of(Nested);
        foreach (var seed in Enumerable.Range(30 * row, 30))
        {
            string[] pieces = ["ab", "c", " ", " ", "\n", "\n  ", "(", ")", "#", "/", "é", .. seed % 5 == 0 ? ["<", ">"] : Array.Empty<string>()];
            Compare(lexer, (seed % 4 == 1 ? "\uFEFF  #" : "") + Texts.Shuffled(new Random(seed), seed % 7 == 0 ? 30_000 : 2000, pieces), seed);
        }
    }

    [Theory]
    [MemberData(nameof(Rows))]
    public void Where_lines_are_indented_and_matches_are_joined(int row)
    {
        TestLexer[] lexers = [TestLexer.Of("import python"), TestLexer.Of(Indented), TestLexer.Of(Indented.Replace("newline", "newline -> trivia")), TestLexer.Of(Indented.Replace("newline", "newline -> goto Main"))];
        foreach (var seed in Enumerable.Range(120 * row, 120))
        {
            string[] pieces = ["ab", "c", " ", "\n", "\n", "\n  ", "\n  ", "\n    ", "\n\t", "(a)", "(", ")", "# b\n", "/", "f'{a} b'", "f'{", "}'", "\\\n", "<<a", "\na\n"];
            Compare(lexers[seed / 30 % 4], (seed % 7 == 1 ? "\uFEFF" : "") + Texts.Shuffled(new Random(seed), seed % 11 == 0 ? 30_000 : 2000, pieces), seed);
        }
    }

    [Fact]
    public void Setting_the_same_state_again_has_the_tokens_ahead_scanned_again()
    {
        var names = new HashSet<string>();
        var lexer = TestLexer.Of("whitespace [ ]\nword [a-z] -> call Check", TokenCallbacks.Create((ref TokenMatch<Numbered, Numbered> match) =>
        {
            if (((HashSet<string>)match.State).Contains(match.Text.ToString()))
            {
                match.Fail();
            }
        }));
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, Texts.Repeat("a b ", 5000), default, null)) { CallbackState = names };
        Assert.DoesNotContain(reader.Take(2000).ToList(), token => token.Inner.Kind == KindInfo.Error);

        names.Add("b");
        reader.CallbackState = names;
        reader.SkipTrivia();
        reader.ReadChar();

        Assert.Equal(4000, reader.Count(token => token.Inner.Kind == KindInfo.Error));
    }

    [Theory]
    [InlineData("import python", "if a:\n    b = f'{c}' + [d] + e\n")]
    [InlineData("whitespace [ \\n]\nword [a-z] -> call Randomly\nordinary\ntoken Called", "a [;] ;;;;;\n")]
    [InlineData("whitespace [ ]\nnewline\nword [a-z]\nordinary\nblock Text = /<<(?<tag>a)/ \"{}\"", "<<a\ntext\na\nb [c] d e f g\n")]
    public void Dropped_tokens_are_taken_back_with_indentation_callbacks_and_blocks(string spec, string piece)
    {
        var definition = TestLexer.Of(spec).Definition;
        definition.Lanes.CountWalked(int.MaxValue);
        using var reader = new UntypedReader(StoredTokens.Read(definition, Texts.Repeat(piece, 3000), default, null));
        _ = reader.Take(10_000).Count();
        reader.SkipTo(token => token.Inner.Text == "[");
        reader.Take();

        var ahead = reader.Peek(4).Inner;
        reader.ReadUntil("]");

        Assert.True(ahead.Entry == reader.Peek(3).Inner.Entry);
    }

    [Theory]
    [InlineData("x /* {0} */ b", "b", true)]
    [InlineData("x // {0}\n b", "b", true)]
    [InlineData("/*x {0} c */ b", "c", false)]
    [InlineData("//x {0} c\n b", "c", false)]
    public void A_raw_read_before_long_trivia_keeps_the_tokens_unless_it_ends_inside_a_comment(string rest, string next, bool areTakenBack)
    {
        var definition = TestLexer.Of("import c").Definition;
        definition.Lanes.CountWalked(int.MaxValue);
        using var reader = new UntypedReader(StoredTokens.Read(definition, $"a {rest.Replace("{0}", new string(' ', 1000), StringComparison.Ordinal)} d e f", default, null));
        reader.Take();

        var ahead = reader.Peek(areTakenBack ? 1 : 0).Inner;
        reader.ReadUntil("x");
        reader.ReadChar();

        Assert.Equal((next, areTakenBack), (reader.Peek().Inner.Text, ahead.Entry == reader.Peek().Inner.Entry));
    }

    [Theory]
    [InlineData("a / c", false, true)]
    [InlineData("a / c", true, true)]
    [InlineData("a ( c", false, false)]
    public void Dropped_tokens_are_taken_back_if_the_state_is_the_same(string raw, bool setsMode, bool areTakenBack)
    {
        var lexer = TestLexer.Of(Nested);
        using var reader = new UntypedReader(StoredTokens.Read(lexer.Definition, Texts.Repeat($"ab (c / c) [{raw}] # c\n", 3000), default, null));
        _ = reader.Take(13 * 1000).Count();
        while (reader.Take().Inner.Text != "[")
        {
            Assert.False(reader.IsAtEnd);
        }

        var ahead = reader.Peek(5).Inner;
        reader.Mode = setsMode ? (Numbered)1 : reader.Mode;
        var mode = reader.Mode;
        Assert.Equal(raw, reader.ReadUntil("]"));
        reader.Mode = setsMode ? default : mode;

        Assert.Equal(areTakenBack, ahead.Entry == reader.Peek(2).Inner.Entry);
    }

    private static void Compare(TestLexer lexer, string text, int seed)
    {
        var (random, options, rarity) = (new Random(seed), (ScanOptions)(seed % 3 / 2), 4 << (seed % 6));
        lexer.Definition.Lanes.CountWalked(int.MaxValue);
        var scanner = lexer.Start(LaneUse.Never, keepTrivia: options == ScanOptions.KeepTrivia);
        var cursor = random.Next(3) switch
        {
            0 => StoredTokens.Read(StoredTokens.Tokenize<UntypedToken>(lexer.Definition, text, options, null)),
            1 => StoredTokens.Read(lexer.Definition, text, options, null),
            _ => StoredTokens.Read(lexer.Definition, new ChoppedStream(Encoding.UTF8.GetBytes(text), _ => random.Next(1, 700)), options, Encoding.UTF8, null, false),
        };

        using var reader = new UntypedReader(cursor);
        void Check<T>(T expected, T actual)
        {
            if (!Equals(expected, actual))
            {
                Assert.Fail($"seed {seed}, at {reader.Position}: {actual} should be {expected}; {Texts.Show(text)}\n{lexer.Spec}");
            }
        }

        while (Next(scanner, text) is [_, ..] tokens)
        {
            tokens.ForEach(expected => Check(expected, reader.Take().Inner is var token ? new Scanned(token.Outcome.Code, (int)token.Start, (int)token.End) : default));

            // Asking leaves a trace in the reader, so only some seeds ask after every token.
            var state = scanner.Save();
            Check(state.Mode, seed % 4 == 0 ? (int)reader.Mode : state.Mode);
            Check(state.CallbackState, seed % 4 < 2 ? reader.CallbackState : state.CallbackState);
            Check(state, seed % 5 == 0 || random.Next(50) == 0 ? cursor.Point.State : state);
            for (var choice = random.Next(rarity); choice < 4 && reader.Position < text.Length; choice = random.Next(12))
            {
                Restart(choice, reader, scanner, text, random);
            }
        }
    }

    /// <summary>The next wanted token and the empty ones before it, unless only the empty ones at the end are left.</summary>
    private static List<Scanned> Next(Scanner scanner, string text)
    {
        var found = new List<Scanned>();
        while (found.Count == 0 && scanner.Position < text.Length)
        {
            TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, found, stopAt: scanner.Position + 1);
        }

        return found;
    }

    private static void Restart(int choice, UntypedReader reader, Scanner scanner, string text, Random random)
    {
        var tables = scanner.Definition.Tables;
        if (choice == 0 && tables.UsesCallbacks && random.Next(3) == 0)
        {
            reader.CallbackState = random.Next(3);
            scanner.Restore(scanner.Save() with { CallbackState = reader.CallbackState }, scanner.Position);
        }
        else if (choice == 0)
        {
            reader.Mode = (Numbered)random.Next(random.Next(2) == 0 ? 1 : tables.Modes.Length);
            scanner.Restore(scanner.Save() with { Mode = (int)reader.Mode }, scanner.Position);
        }
        else if (choice == 1)
        {
            reader.SkipTrivia();
            for (var state = scanner.Save(); scanner.Position < text.Length; state = scanner.Save())
            {
                if (scanner.NextRun(text.AsSpan(), isFinal: true, scanner.Position + 1) is var run && tables.Outcomes.Kept.Contains(run.Codes[0]))
                {
                    scanner.Restore(state, run.Bounds[0]);
                    break;
                }
            }

            Assert.Equal(scanner.Position, reader.Position);
        }
        else if ((choice == 2 ? reader.ReadLine(keepLineEnd: true) : reader.ReadUntil("b(/ ")) != "")
        {
            scanner.Skip(text.AsSpan(), (int)reader.Position);
        }
    }
}
