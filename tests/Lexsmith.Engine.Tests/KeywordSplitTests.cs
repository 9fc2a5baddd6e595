using System.Text;
using Lexsmith.Buffers;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Kernels;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Lanes that look their keywords up give the tokens of the scanner, which has them in its automaton.</summary>
public class KeywordSplitTests
{
    /// <summary>So many keywords, of so many letters, that an automaton with them does not fit two slots a step.</summary>
    public const string Filler =
        "amble brisk civic dwarf ethos fjord glyph haiku igloo jumbo kiosk lemma myrrh nymph ozone pixel quark rhyme sphinx tweak usurp vixen waltz xenon yacht zilch "
        + "anvil bugle crypt dough epoch fluke gizmo hyena ivory jinx khaki lynx mauve nudge oxide plumb quota relax squid thyme unzip vouch whelk xylem yodel zebra";

    private const string Words = "whitespace [ \\n]\nword [a-zA-Z_é] [a-zA-Z0-9_é]\nordinary\nkeywords if in int i a_b x1 sixteen_letters_ " + Filler + "\n";

    private static readonly string[] Pieces =
    [
        " ", " ", " ", " ", " ", "\n", "if", "in", "int", "i", "a_b", "x1", "sixteen_letters_", "sixteen_letters", "amble", "zebra", "u8", "If", "t", "_", "1",
        "é", "ũ", "\0", "(", ")", "\"", "@", ".", "{", "}", "😀", new('i', 256), new('i', 257),
    ];

    public static TheoryData<string, bool> Specs => new()
    {
        { "", true },
        { "token Upper = \"If\"", true },
        { "token AtIf = \"@if\"\ntoken Name = /@[a-z]+/", true },
        { "quote '\"'\nquote Prefixed = 'u8\"' '\"'\nquote Raw = 'int\"' '\"'", true },
        { "token Dotted = /[a-z]+\\.\\./", true },
        { "token Ignored = \"t\" -> trivia\ntoken Wrong = \"u8\" -> error \"no\"", true },
        { "token Sized = /u(8|16)|i[0-9]/", true },
        { "token Call = \"u8\" -> before \"(\"", true },
        { "token Open = \"u8\" -> push Inner\nmode Inner\ntoken Close = \"}\" -> pop\nword Other = [a-z]\nordinary", true },
        { "remove Word\nword Name = [a-zA-Z_é] [a-zA-Z0-9_é] -> call OnToken", true },
        { "token Called = \"u8\" -> call OnToken", true },
        { "token Member = \"u8\" -> after IfKeyword", false },
        { "token Label = \"u8\" -> linestart", false },
        { "token Prefix = \"@\" -> more", false },
        { "keywords sixteen_letters_t", false },
        { "keywords ié", false },
    };

    [Theory]
    [MemberData(nameof(Specs))]
    public void The_lanes_equal_the_scanner_with_keywords_looked_up(string rules, bool isSplit)
    {
        var (lexer, random) = (TestLexer.Of(Words + rules), new Random(1));
        Assert.Equal(isSplit, lexer.Definition.LaneTable.Keywords is not null);
        foreach (var length in Enumerable.Range(1, 60).Append(5000).Append(150_000))
        {
            var text = Texts.Shuffled(random, length, length > 60 ? Pieces : Pieces[..^2]);
            Compare<char>(lexer, text);
            Compare<byte>(lexer, Encoding.UTF8.GetBytes(text));
        }
    }

    [Fact]
    public void The_lanes_equal_the_scanner_with_random_keywords()
    {
        string[] options = ["", "", "", "", "", "", "", "", "", " -> trivia", " -> before \"(\"", " -> linestart", " -> push Main", " -> pop", " -> ignorecase", " -> call OnToken"];
        var splits = 0;
        for (var seed = 0; seed < 60 * Seeds.Scale; seed++)
        {
            var random = new Random(seed);
            var words = Enumerable.Range(0, 5).Select(_ => new string(random.GetItems<char>("abc1.", random.Next(1, 4)))).Distinct().ToArray();
            var rules = words.Select((word, index) => $"token Word{index} = \"{word}\"{options[random.Next(options.Length)]}\n");
            var lexer = TestLexer.Of($"whitespace [ \\n]\nword [a-z] [a-z1]\nordinary\nkeywords {Filler}\n{string.Concat(rules)}");
            var text = Texts.Shuffled(random, 3000, [.. words, " ", " ", " ", "\n", "a", "b", "B", "z", "(", "é"]);
            Compare<char>(lexer, text);
            Compare<byte>(lexer, Encoding.UTF8.GetBytes(text));
            splits += lexer.Definition.LaneTable.Keywords is null ? 0 : 1;
        }

        Assert.InRange(splits, 30, int.MaxValue);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(60)]
    [InlineData(KeywordTable.MaxCount)]
    public void A_word_has_the_code_that_a_dictionary_gives_it(int count)
    {
        const ushort Other = 7;
        var random = new Random(count);
        string NextWord() => new(random.GetItems<char>("ab_\u007F", random.Next(1, KeywordTable.MaxLength + 1)));
        var keywords = Enumerable.Range(0, 10 * count).Select(_ => NextWord()).Distinct().Take(count).ToDictionary(word => word, _ => (ushort)random.Next());
        string[] words = [.. keywords.Keys.SelectMany(word => new[] { word, word + "a", "b" + word[1..], word[..^1] + "b", word + new string('a', 256), NextWord(), word })];
        var expected = Array.ConvertAll(words, word => keywords.GetValueOrDefault(word, Other));
        var table = KeywordTable.Create(keywords, Other);

        Assert.Equal(expected, words.Select(word => table.For<char>().CodeOf(word)));
        Assert.Equal(expected, words.Select(word => table.For<byte>().CodeOf(Encoding.ASCII.GetBytes(word))));
        Assert.Equal(expected, LookUp<char>(table, words, string.Join('漢', words)));
        Assert.Equal(expected, LookUp<byte>(table, words, Encoding.Latin1.GetBytes(string.Join('ÿ', words))));
    }

    /// <summary>The text has the words with one unit between each two.</summary>
    private static ushort[] LookUp<TUnit>(KeywordTable table, string[] words, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var run = new TokenRun(2 * words.Length);
        foreach (var word in words)
        {
            run.Add(0, run.End + word.Length);
            run.Add(0, run.End + 1);
        }

        ushort[] indexes = [.. Enumerable.Range(0, words.Length).Select(word => (ushort)(2 * word))];
        table.LookUp(text, run, indexes);
        return Array.ConvertAll(indexes, index => run.Codes[index]);
    }

    private static void Compare<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var expected = lexer.ScanAlone(text);
        foreach (var kernels in KernelSets.All)
        {
            lexer.AssertSame(expected, lexer.Scan(text, LaneUse.Always, kernels), $"{kernels}, {typeof(TUnit)}, {text.Length} units");
        }

    }
}
