using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Kernels;
using Lexsmith.Matching;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>A token as tests compare it. Its code stands for its rule, trivia flag and error message.</summary>
internal readonly record struct Scanned(ushort Code, int Start, int End);

/// <summary>A spec compiled in memory, and the ways to drive the engine with it.</summary>
internal sealed class TestLexer(string spec, LexerDefinition definition)
{
    public string Spec { get; } = spec;

    public LexerDefinition Definition { get; } = definition;

    public static TestLexer Of(string spec, TokenCallbacks callbacks = null)
    {
        var compiled = SpecCompiler.Compile(spec);
        Assert.False(compiled.HasErrors, spec + "\n" + string.Join("\n", compiled.Diagnostics.Select(each => each.Message)));
        return new TestLexer(spec, new LexerDefinition(TableWriter.Join(compiled.Tables), callbacks ?? RandomCallback.For(compiled.Grammar)));
    }

    public static int Drain<TUnit>(Scanner scanner, ReadOnlySpan<TUnit> text, bool isFinal, List<Scanned> tokens, int origin = 0, int stopAt = int.MaxValue)
        where TUnit : unmanaged
    {
        var before = tokens.Count;
        while (scanner.NextRun(text, isFinal, stopAt) is { Count: > 0 } run)
        {
            for (var index = 0; index < run.Count; index++)
            {
                if (scanner.Wanted.Contains(run.Codes[index]))
                {
                    tokens.Add(new Scanned(run.Codes[index], origin + run.Bounds[index], origin + run.Bounds[index + 1]));
                }
            }
        }

        return tokens.Count - before;
    }

    public Scanner Start(LaneUse lanes = LaneUse.WhenWorthwhile, KernelSet kernels = null, bool keepTrivia = true)
    {
        var scanner = Scanner.Rent(Definition, keepTrivia);
        (scanner.Matcher.LaneUse, scanner.Matcher.Kernels) = (lanes, kernels ?? KernelSet.Best);
        return scanner;
    }

    public List<Scanned> Scan<TUnit>(ReadOnlySpan<TUnit> text, LaneUse lanes = LaneUse.WhenWorthwhile, KernelSet kernels = null, bool keepTrivia = true)
        where TUnit : unmanaged
    {
        var (scanner, tokens) = (Start(lanes, kernels, keepTrivia), new List<Scanned>());
        Drain(scanner, text, isFinal: true, tokens);
        scanner.Return();
        return tokens;
    }

    /// <summary>The tokens of the plain walker, with no vector code.</summary>
    public List<Scanned> ScanPlainly<TUnit>(ReadOnlySpan<TUnit> text, bool keepTrivia = true)
        where TUnit : unmanaged => Scan(text, LaneUse.Never, KernelSets.Scalar, keepTrivia);

    /// <summary>The kinds and places that a <c>foreach</c> over <c>Scan</c> gives.</summary>
    public List<Scanned> Enumerate<TUnit>(ReadOnlySpan<TUnit> text, ScanOptions options = ScanOptions.KeepTrivia)
        where TUnit : unmanaged
    {
        var scanner = new SpanScanner<TUnit>(Definition, text, options);
        var tokens = new List<Scanned>();
        while (scanner.MoveNext())
        {
            var token = scanner.Current;
            tokens.Add(new Scanned(token.Outcome, token.Start, token.Start + token.Length));
        }

        return tokens;
    }

    public string KindOf(Scanned token) => Definition.Tables.Kinds[Definition.Tables.Outcomes[token.Code].Kind].Name;

    public bool IsTrivia(Scanned token) => Definition.Tables.Outcomes[token.Code].IsTrivia;

    public string Print(string text, IEnumerable<Scanned> tokens) => string.Join(" ", tokens.Select(token => $"{KindOf(token)}({text[token.Start..token.End]})"));

    public void AssertSame(IReadOnlyList<Scanned> expected, IReadOnlyList<Scanned> actual, string context)
    {
        var index = 0;
        while (index < expected.Count && index < actual.Count && expected[index] == actual[index])
        {
            index++;
        }

        string At(IReadOnlyList<Scanned> tokens) => index < tokens.Count ? $"{KindOf(tokens[index])} {tokens[index]}" : "the end";
        if (index < expected.Count || index < actual.Count)
        {
            Assert.Fail($"{context}: token {index} should be {At(expected)} but is {At(actual)}\n{Spec}");
        }
    }
}
