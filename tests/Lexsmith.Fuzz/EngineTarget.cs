using System.Text;
using Lexsmith.Compiler;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Engine.Tests.Oracle;
using Lexsmith.Engine.Tests.Support;
using Lexsmith.Kernels;
using Lexsmith.Scanning;
using static Lexsmith.Fuzz.CompilerTargets;

namespace Lexsmith.Fuzz;

/// <summary>An input is a spec, a separator and a text. Every way to scan the text loses nothing and equals the scanner.</summary>
internal static class EngineTarget
{
    public const char Separator = '\u0001';

    private static (string Spec, LexerDefinition Definition) s_last;

    public static void Run(byte[] input)
    {
        var split = Array.IndexOf(input, (byte)Separator);
        if (split < 0 || Compile(Encoding.UTF8.GetString(input, 0, split)) is not { } lexer)
        {
            return;
        }

        // Repeated, a short text fills the lanes, and meets their ends at every offset.
        var piece = input[(split + 1)..];
        foreach (var bytes in new[] { piece, [.. Enumerable.Repeat(piece, 1 + (1300 / (piece.Length + 1))).SelectMany(each => each)] })
        {
            var text = Encoding.UTF8.GetString(bytes);
            var expected = CompareWalks<char>(lexer, text);
            Require(CompareWalks<byte>(lexer, bytes).Select(token => token.Code).SequenceEqual(expected.Select(token => token.Code)), "UTF-8 differs from UTF-16");

            var list = StoredTokens.Tokenize<UntypedToken>(lexer, text.Remove(text.Length / 2, text.Length / 4), ScanOptions.KeepTrivia, null).Edit(text.Length / 2, 0, text.Substring(text.Length / 2, text.Length / 4));
            Require(list.Select(Describe).SequenceEqual(expected), "an edited list differs");

            var stream = new ChoppedStream(Encoding.UTF8.GetBytes(text), position => 1 + (int)(position * 7 % 90));
            using var reader = new UntypedReader(StoredTokens.Read(lexer, stream, ScanOptions.KeepTrivia, Encoding.UTF8, null, leaveOpen: false));
            Require(reader.Select(Describe).SequenceEqual(expected), "a reader differs");
        }
    }

    private static LexerDefinition Compile(string spec) => (s_last = s_last.Spec == spec ? s_last
        : (spec, SpecCompiler.Compile(spec) is { Tables: { } tables } compiled
            ? new LexerDefinition(WrittenTables.Format, tables.Automaton, tables.Details, callbacks: RandomCallback.For(compiled.Grammar))
            : null)).Definition;

    private static (ushort Code, long End) Describe(UntypedToken token)
    {
        // A value may be bad, but its Try form must not throw.
        _ = token.Inner.Value.TryGet(out string _);
        return (token.Inner.Outcome.Code, token.Inner.End);
    }

    private static List<(ushort Code, long End)> CompareWalks<TUnit>(LexerDefinition lexer, ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        var expected = Walk(lexer, text, LaneUse.Never, new KernelSet());
        Require(expected.LastOrDefault().End == text.Length, "text is lost");
        Require(Walk(lexer, text, LaneUse.Always, KernelSet.Best).SequenceEqual(expected), "the lanes differ");

        var enumerated = new List<(ushort, long)>();
        for (var scanner = new SpanCursor<TUnit>(lexer, text, ScanOptions.KeepTrivia); scanner.MoveNext();)
        {
            enumerated.Add((scanner.Current.Outcome, scanner.Current.Start + scanner.Current.Length));
        }

        Require(enumerated.SequenceEqual(expected), "foreach differs");
        return expected;
    }

    private static List<(ushort Code, long End)> Walk<TUnit>(LexerDefinition lexer, ReadOnlySpan<TUnit> text, LaneUse lanes, KernelSet kernels)
        where TUnit : unmanaged
    {
        var (queue, tokens) = (new TokenQueue(), new List<(ushort Code, long End)>());
        queue.Start(lexer, ScanOptions.KeepTrivia, callbackState: null);
        (queue.Scanner.LaneUse, queue.Scanner.Kernels) = (lanes, kernels);
        queue.Scanner.Scan(text, isFinal: true, int.MaxValue);
        for (var index = 0; index < queue.Count; index++)
        {
            Require(queue.Starts[index] == tokens.LastOrDefault().End, "tokens are not adjacent");
            tokens.Add((queue.Codes[index], queue.Ends[index]));
        }

        return tokens;
    }
}
