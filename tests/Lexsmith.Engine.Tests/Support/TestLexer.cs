using Lexsmith.Buffers;
using Lexsmith.Compiler;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Kernels;
using Lexsmith.Scanning;
using Lexsmith.Tables;

namespace Lexsmith.Engine.Tests.Support;

/// <summary>A token as tests compare it. Its code stands for its rule, trivia flag and error message.</summary>
internal readonly record struct Scanned(ushort Code, int Start, int End);

/// <summary>A spec compiled in memory, and the ways to drive the engine with it.</summary>
internal sealed class TestLexer(string spec, LexerDefinition definition)
{
    // The lanes' buffers are large, so scans that do not outlive a call share them.
    [ThreadStatic]
    private static TokenQueue t_queue;

    public string Spec { get; } = spec;

    public LexerDefinition Definition { get; } = definition;

    public static TestLexer Of(string spec, TokenCallbacks callbacks = null)
    {
        var compiled = SpecCompiler.Compile(spec);
        Assert.False(compiled.HasErrors, spec + "\n" + string.Join("\n", compiled.Diagnostics.Select(each => each.Message)));
        return new TestLexer(spec, new(DfaLayout.Format, compiled.Tables.Automaton, compiled.Tables.Details, callbacks: callbacks ?? RandomCallback.For(compiled.Grammar)));
    }

    public static int Drain<TUnit>(Scanner scanner, ReadOnlySpan<TUnit> text, bool isFinal, List<Scanned> tokens, int origin = 0, int stopAt = int.MaxValue)
        where TUnit : unmanaged
    {
        var (found, before) = (scanner.Tokens, tokens.Count);
        do
        {
            found.Count = 0;
            scanner.Scan(text, isFinal, TokenBuffer.BatchSize, stopAt);
            tokens.AddRange(Enumerable.Range(0, found.Count).Select(index => new Scanned(found.Codes[index], origin + found.Starts[index], origin + found.Ends[index])));
        }
        while (found.Count >= TokenBuffer.BatchSize);
        return tokens.Count - before;
    }

    public Scanner Start(LaneUse lanes = LaneUse.WhenWorthwhile, KernelSet kernels = null, bool keepTrivia = true, TokenQueue queue = null)
    {
        (queue ??= new TokenQueue()).Start(Definition, keepTrivia ? ScanOptions.KeepTrivia : default, callbackState: null);
        (queue.Scanner.LaneUse, queue.Scanner.Kernels) = (lanes, kernels ?? KernelSet.Best);
        return queue.Scanner;
    }

    public List<Scanned> Scan<TUnit>(ReadOnlySpan<TUnit> text, LaneUse lanes = LaneUse.WhenWorthwhile, KernelSet kernels = null, bool keepTrivia = true)
        where TUnit : unmanaged
    {
        var (scanner, tokens) = (Start(lanes, kernels, keepTrivia, t_queue ??= new TokenQueue()), new List<Scanned>());
        Drain(scanner, text, isFinal: true, tokens);
        return tokens;
    }

    /// <summary>The tokens of the scanner without the lanes.</summary>
    public List<Scanned> ScanAlone<TUnit>(ReadOnlySpan<TUnit> text, bool keepTrivia = true)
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
