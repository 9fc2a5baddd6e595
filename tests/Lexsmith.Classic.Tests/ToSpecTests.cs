using System.Text.RegularExpressions;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.Classic.Tests;

/// <summary>The lexer of a tokenizer's spec cuts text as the tokenizer does.</summary>
public class ToSpecTests
{
    private const string Alphabet = "abZ019.-/*\"'\\#_+ \t\n\réЯ";

    [Fact]
    public void The_ready_made_spec_is_the_default_settings() =>
        Assert.Equal(File.ReadAllText(Repository.PathOf("specs/java-stream.tokens")), new StreamTokenizer(TextReader.Null).ToSpec());

    [Fact]
    public void StreamTokenizer_with_random_settings()
    {
        foreach (var seed in Enumerable.Range(0, 400 * Seeds.Scale))
        {
            var random = new Random(seed);
            var spec = Configured(seed, "").ToSpec();
            var definition = Compile(spec);

            // The header of the spec lists these differences.
            foreach (var text in Enumerable.Range(0, 20).Select(_ => RandomText(random, 24)).Where(text => !Regex.IsMatch(text, @"\\\r\n|/[\r\n]")))
            {
                var (tokenizer, expected) = (Configured(seed, text), new List<string>());
                while (tokenizer.NextToken() is not StreamTokenizer.EndOfInput and var type)
                {
                    expected.Add(type switch
                    {
                        StreamTokenizer.Word => tokenizer.StringValue,
                        StreamTokenizer.Number => FormattableString.Invariant($"{tokenizer.NumberValue:G12}"),
                        _ => (char)type + (tokenizer.StringValue is null ? "" : "..."),
                    });
                }

                var actual = Cut(definition, text);
                Assert.True(expected.SequenceEqual(actual), $"seed {seed}, {Regex.Escape(text)}\n{string.Join("|", expected)}\n{string.Join("|", actual)}\n{spec}");
            }
        }
    }

    [Fact]
    public void Random_strings_have_the_values_that_StreamTokenizer_gives()
    {
        var (random, definition) = (new Random(1), Compile("import java-stream"));
        var pieces = @"\\ \' \a \b \f \n \r \t \v \q \x41 \u0041 \0 \12 \377 \477 7 8 é".Split(' ');
        foreach (var text in Enumerable.Range(0, 500).Select(_ => $"'{string.Concat(random.GetItems(pieces, 3))}'"))
        {
            var tokenizer = new StreamTokenizer(new StringReader(text));
            var scanner = new SpanCursor<char>(definition, text, ScanOptions.None);

            Assert.True(tokenizer.NextToken() == '\'' && scanner.MoveNext());
            Assert.Equal(tokenizer.StringValue, scanner.Current.GetValue<string>());
        }
    }

    [Fact]
    public void StringTokenizer_with_random_delimiters()
    {
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var text = RandomText(random, 30) + "😀😁";
            var tokenizer = new StringTokenizer(text, RandomText(random, 5) + (round % 3 == 0 ? "😀" : ""), round % 2 == 0);

            Assert.Equal(tokenizer.ToList(), Cut(Compile(tokenizer.ToSpec()), text));
        }
    }

    private static string RandomText(Random random, int longest) => new(random.GetItems<char>(Alphabet, random.Next(longest)));

    private static LexerDefinition Compile(string spec)
    {
        var compiled = SpecCompiler.Compile(spec);
        Assert.False(compiled.HasErrors, spec + string.Concat(compiled.Diagnostics));
        return new LexerDefinition(WrittenTables.Format, compiled.Tables.Automaton, compiled.Tables.Details);
    }

    private static List<string> Cut(LexerDefinition definition, string text)
    {
        var tokens = new List<string>();
        for (var scanner = new SpanCursor<char>(definition, text, ScanOptions.None); scanner.MoveNext();)
        {
            var token = scanner.Current;
            if (token.ErrorMessage != "unterminated comment")
            {
                tokens.Add(definition.GetDisplayName(token.Kind) switch
                {
                    "number" => FormattableString.Invariant($"{token.GetValue<double>():G12}"),
                    "string" or "error" => token.Text[0] + "...",
                    "new line" => "\n",
                    _ => token.GetValue<string>(),
                });
            }
        }

        return tokens;
    }

    private static StreamTokenizer Configured(int seed, string text)
    {
        var (random, tokenizer) = (new Random(seed), new StreamTokenizer(new StringReader(text)));
        for (var count = random.Next(8); count > 0; count--)
        {
            var (low, flag) = ((int)Alphabet[random.Next(Alphabet.Length)], random.Next(4) > 0);
            var high = low + random.Next(flag ? 2 : 40);
            Action[] settings =
            [
                tokenizer.ResetSyntax, tokenizer.ParseNumbers, () => tokenizer.WordChars(low, high), () => tokenizer.WhitespaceChars(low, high),
                () => tokenizer.OrdinaryChars(low, high), () => tokenizer.OrdinaryChar('/'), () => tokenizer.CommentChar(low), () => tokenizer.QuoteChar(low),
                () => tokenizer.EolIsSignificant(flag), () => tokenizer.SlashStarComments(flag), () => tokenizer.SlashSlashComments(flag), () => tokenizer.LowerCaseMode(flag),
            ];
            settings[random.Next(settings.Length)]();
        }

        return tokenizer;
    }
}
