using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator.Files;

/// <summary>
/// Gets a spec's text from the compiler, and mends two of the compiler's habits. It decodes by the project's <c>CodePage</c>,
/// though a spec is UTF-8 whatever the C# files are. And it fails the build on being asked for a binary file, though that may only share a spec's extension.
/// </summary>
internal static class SpecText
{
    // Far more than a spec within the limits needs, and far less than the data sets that are named *.tokens.
    private const int MaxBytes = 8 << 20;

    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    /// <summary>Null if the file is missing, locked, binary or huge.</summary>
    public static SourceText? Read(AdditionalText file, CancellationToken cancellation)
    {
        var (saved, isHuge) = ReadSaved(file.Path);
        if (isHuge || (saved is not null && IsBinary(saved)) || file.GetText(cancellation) is not { } text)
        {
            return null;
        }

        if (text.Encoding is null or { CodePage: 65001 })
        {
            return text;
        }

        // An editor's text may differ from what is saved, and a code page may have lost bytes. The checksum is that of the bytes that were decoded.
        byte[] encoded = [.. text.Encoding.GetPreamble(), .. text.Encoding.GetBytes(text.ToString())];
        byte[] original = saved is not null && SourceText.From(saved, saved.Length, text.Encoding, text.ChecksumAlgorithm).GetChecksum().SequenceEqual(text.GetChecksum()) ? saved : encoded;
        try
        {
            return SourceText.From(StrictUtf8.GetString(original), StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            // It is not UTF-8, so its byte order mark or the code page is the best guide.
            return text;
        }
    }

    // As the compiler has it: two NUL characters in a row. UTF-16 and UTF-32 have such bytes without them.
    private static bool IsBinary(byte[] bytes) =>
        bytes is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..]) && bytes.AsSpan().IndexOf([(byte)0, (byte)0]) >= 0;

#pragma warning disable RS1035 // The file is one that the compiler tracks, so the generator runs again when it changes.
    private static (byte[]? Bytes, bool IsHuge) ReadSaved(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return !file.Exists ? (null, false) : file.Length > MaxBytes ? (null, true) : (File.ReadAllBytes(path), false);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return (null, false);
        }
    }
#pragma warning restore RS1035
}
