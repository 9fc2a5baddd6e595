using System.Text;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Kernels;
using Lexsmith.Matching;
using Lexsmith.Matching.Lanes;

namespace Lexsmith.Engine.Tests;

/// <summary>Scans read-only text that lies against a page which faults, at the lengths where the engine changes its way of working.</summary>
public class GuardPageTests
{
    private const int Longest = (2 * LaneBlock.Capacity) + 200;

    private static readonly TestLexer[] Lexers =
    [
        TestLexer.Of("whitespace [ ]\nword [^ \"]\nquote '\"'"),
        TestLexer.Of("whitespace [ ]\nword [\\p{L}]\nquote '\"'\nkeywords " + string.Join(" ", Enumerable.Range(0, 300).Select(number => $"ab{number}"))),
        TestLexer.Of("whitespace [ ]\nword [^ \"]\nnewline\nindent\nordinary"),
    ];

    private static readonly string[][] Pieces = [["ab ", "\"", "ab1"], ["жук ", "漢字", "\""], ["😀", "é", "ab "], ["\n", "\na", "\n  a", "        "]];

    public static TheoryData<string> Kernels => KernelSets.Names;

    [GuardPageTheory]
    [MemberData(nameof(Kernels))]
    public void Scanning_stays_inside_its_input(string name)
    {
        using var memory = new GuardedMemory(Longest * sizeof(char));
        var texts = Array.ConvertAll(Pieces, pieces => Texts.Shuffled(new Random(1), Longest, pieces));
        var utf8Texts = Array.ConvertAll(texts, Encoding.UTF8.GetBytes);
        foreach (var length in Lengths())
        {
            // The short lengths meet every lexer and text; the long ones take turns.
            for (var turn = 0; turn < (length < 300 ? Lexers.Length * texts.Length : 1); turn++)
            {
                var (lexer, text) = (Lexers[(length + turn) % Lexers.Length], (length + turn) % texts.Length);
                Check(lexer, KernelSets.Named(name), memory, texts[text].AsSpan(0, length));
                Check<byte>(lexer, KernelSets.Named(name), memory, utf8Texts[text].AsSpan(0, length));
            }
        }
    }

    private static IEnumerable<int> Lengths()
    {
        var edges = Enumerable.Range(1, LaneBlock.Capacity)
            .Where(units => BlockWalker.LaneLengthFor(units) != BlockWalker.LaneLengthFor(units - 1))
            .SelectMany(units => new[] { units, BlockWalker.LaneLengthFor(units), BlockWalker.LaneLengthFor(units) * LaneWalk.LaneCount });
        var nearEdges = edges.Concat([4096, 2 * LaneBlock.Capacity]).SelectMany(edge => Enumerable.Range(edge - 34, 100));
        return Enumerable.Range(0, 1100).Concat(nearEdges).Distinct();
    }

    private static void Check<TUnit>(TestLexer lexer, KernelSet kernels, GuardedMemory memory, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        Assert.Equal(text.Length, EndOfScan(lexer, kernels, memory.Place(text, atEnd: true)));
        Assert.Equal(text.Length, EndOfScan(lexer, kernels, memory.Place(text, atEnd: false)));
    }

    private static int EndOfScan<TUnit>(TestLexer lexer, KernelSet kernels, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var (scanner, end) = (lexer.Start(LaneUse.Always, kernels), 0);
        while (scanner.Fill(text, isFinal: true) is > 0 and var count)
        {
            end = scanner.Ends[count - 1];
        }

        scanner.Return();
        return end;
    }
}
