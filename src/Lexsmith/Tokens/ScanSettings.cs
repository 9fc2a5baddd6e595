using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;
using Lexsmith.Text;

namespace Lexsmith.Tokens;

/// <summary>What a list or a reader was asked for, which holds for every later scan of its text.</summary>
internal readonly record struct ScanSettings(LexerDefinition Definition, ScanOptions Options, string? SourceName)
{
    public bool KeepsTrivia => (Options & ScanOptions.KeepTrivia) != 0;
}

/// <summary>Passes stored text to a scanner in whichever encoding it has.</summary>
internal static class ScannerOverMemory
{
    public static TokenRun NextRun(this Scanner scanner, in TextMemory text, bool isFinal, int stopAt) =>
        text.IsUtf8 ? scanner.NextRun(text.Bytes, isFinal, stopAt) : scanner.NextRun(text.Chars, isFinal, stopAt);
}
