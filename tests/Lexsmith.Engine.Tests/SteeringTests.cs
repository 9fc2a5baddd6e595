using System.Text;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Scanning;
using Lexsmith.Tables;

namespace Lexsmith.Engine.Tests;

/// <summary>A reader or cursor that a parser steers, in any lexer, has the tokens and the states of a scanner that never scans ahead.</summary>
public class SteeringTests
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

    internal const string Indented = """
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
        foreach (var seed in Enumerable.Range(150 * row, 150))
        {
            var spec = new RandomSpec(seed);
            var lexer = TestLexer.Of(spec.Text);
            Assert.All(Enumerable.Range(0, 6), round => Compare(lexer, (round == 0 ? "\uFEFF" : "") + RandomSpec.WithEmoji(spec.NextInput(1500)), (6 * seed) + round));
        }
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

    private static void Compare(TestLexer lexer, string text, int seed)
    {
        var (random, options, rarity) = (new Random(seed), (ScanOptions)(seed % 3 / 2), 4 << (seed % 6));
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
            Check(state, seed % 5 == 0 || random.Next(50) == 0 ? cursor.State : state);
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

    private static List<Scanned> Step(Scanner scanner, string text)
    {
        var found = new List<Scanned>();
        TestLexer.Drain(scanner, text.AsSpan(), isFinal: true, found, stopAt: scanner.Position + 1);
        return found;
    }

    private static void Restart(int choice, UntypedReader reader, Scanner scanner, string text, Random random)
    {
        var tables = scanner.Definition.Tables;
        if (choice == 0 && tables.Uses(LexerTraits.Callbacks) && random.Next(3) == 0)
        {
            reader.CallbackState = random.Next(3);
            scanner.Restore(scanner.Save() with { CallbackState = reader.CallbackState }, scanner.Position);
        }
        else if (choice == 0)
        {
            reader.Mode = (Numbered)random.Next(random.Next(2) == 0 ? 1 : tables.Modes.Length);
            scanner.Restore(scanner.Save() with { Mode = (ushort)reader.Mode }, scanner.Position);
        }
        else if (choice == 1)
        {
            reader.SkipTrivia();
            for (var state = scanner.Save(); scanner.Position < text.Length; state = scanner.Save())
            {
                if (Step(scanner, text) is [var first, ..] && tables.Outcomes.Kept.Contains(first.Code))
                {
                    scanner.Restore(state, first.Start);
                    break;
                }
            }

            Assert.Equal(scanner.Position, reader.Position);
        }
        else if ((choice == 2 ? reader.ReadLine(keepLineEnd: true) : reader.ReadUntil("b(/ ")) is { Length: > 0 })
        {
            var state = scanner.Save();
            state.PassRawText(tables, text.AsSpan()[scanner.Position..Math.Max(scanner.Position, (int)reader.Position)]);
            scanner.Restore(state, (int)reader.Position);
        }
    }
}
