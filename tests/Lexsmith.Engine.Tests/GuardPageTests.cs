using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Lanes;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

/// <summary>Scans read-only text that lies against a page which faults, at the lengths where the engine changes its way of working.</summary>
public class GuardPageTests
{
    private const int Short = 256;
    private const int Longest = (2 * LaneTile.Capacity) + 200;

    private static readonly TestLexer[] Lexers =
    [
        TestLexer.Of("whitespace [ ]\nword [^ \"]\nquote '\"'"),
        TestLexer.Of("whitespace [ ]\nword [\\p{L}]\nquote '\"'\nkeywords " + string.Join(" ", Enumerable.Range(0, 300).Select(number => $"ab{number}"))),
        TestLexer.Of("whitespace [ ]\nword [^ \"]\nnewline\nindent\nordinary"),
        TestLexer.Of("whitespace [ ]\nword [\\p{L}\\d]\nquote '\"'\nkeywords ab ab1 abab1 " + KeywordSplitTests.Filler),
    ];

    private static readonly string[][] Pieces = [["ab ", "\"", "ab1"], ["жук ", "漢字", "\""], ["😀", "é", "ab "], ["\n", "\na", "\n  a", "        "]];

    [GuardPageTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void Scanning_stays_inside_its_input(bool atEnd)
    {
        using var memory = new GuardedMemory(Longest * sizeof(char));
        var texts = Array.ConvertAll(Pieces, pieces => Texts.Shuffled(new Random(1), Longest, pieces));
        var utf8Texts = Array.ConvertAll(texts, Encoding.UTF8.GetBytes);
        foreach (var length in Lengths())
        {
            // The short lengths meet every lexer and text; the long ones take turns.
            for (var turn = 0; turn < (length < 300 ? Lexers.Length * texts.Length : 1); turn++)
            {
                var (lexer, text) = (Lexers[(length + turn) / texts.Length % Lexers.Length], (length + turn) % texts.Length);
                Check(lexer, memory.Place(texts[text].AsSpan(0, length), atEnd));
                Check(lexer, memory.Place<byte>(utf8Texts[text].AsSpan(0, length), atEnd));
            }
        }
    }

    [GuardPageTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_scanner_alone_stays_inside_its_input(bool atEnd)
    {
        using var memory = new GuardedMemory(Short * sizeof(char));
        foreach (var (lexer, pieces) in Lexers[..2].SelectMany(lexer => Pieces.Append(["\"\""]).Append(["+"]).Select(pieces => (lexer, pieces))))
        {
            var text = Texts.Shuffled(new Random(1), Short, pieces);
            for (var length = 0; length <= Short; length++)
            {
                CheckAlone(lexer, memory.Place(text.AsSpan(0, length), atEnd));
                CheckAlone(lexer, memory.Place<byte>(Encoding.UTF8.GetBytes(text).AsSpan(0, length), atEnd));
            }
        }
    }

    private static void CheckAlone<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var expected = lexer.Scan<TUnit>(text.ToArray(), LaneUse.Always);
        lexer.AssertSame(expected, lexer.ScanAlone(text), $"{text.Length} units");
        lexer.AssertSame(expected, lexer.Enumerate(text), $"{text.Length} units");
    }

    private static IEnumerable<int> Lengths()
    {
        var edges = Enumerable.Range(1, LaneTile.Capacity)
            .Where(units => LaneWalk.LaneLengthFor(units) != LaneWalk.LaneLengthFor(units - 1))
            .SelectMany(units => new[] { units, LaneWalk.LaneLengthFor(units), LaneWalk.LaneLengthFor(units) * LaneWalk.LaneCount });
        var nearEdges = edges.Concat([4096, LaneTile.MaxUnits, 2 * LaneTile.Capacity]).SelectMany(edge => Enumerable.Range(edge - 34, 100));
        return Enumerable.Range(0, 1100).Concat(nearEdges).Distinct();
    }

    private static void Check<TUnit>(TestLexer lexer, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        foreach (var kernels in KernelSets.All)
        {
            Assert.Equal(text.Length, lexer.Scan(text, LaneUse.Always, kernels).LastOrDefault().End);
        }
    }
}
