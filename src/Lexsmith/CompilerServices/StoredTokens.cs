using System.ComponentModel;
using System.Text;
using Lexsmith.Lists;
using Lexsmith.Reading;
using Lexsmith.Reading.Sources;
using Lexsmith.Scanning;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith.CompilerServices;

/// <summary>What a lexer's <c>Tokenize</c>, <c>Read</c> and <c>Open</c> call. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class StoredTokens
{
    /// <summary>Scans a whole text into a list.</summary>
    public static TokenList<TToken> Tokenize<TToken>(LexerDefinition definition, string text, ScanOptions options, string? sourceName)
        where TToken : struct, IStoredToken<TToken> =>
        TokenizeMemory<TToken>(definition, Argument.NotNull(text).AsMemory(), options, sourceName, CancellationToken.None);

    /// <summary>Scans characters into a list that points into them.</summary>
    public static TokenList<TToken> TokenizeMemory<TToken>(
        LexerDefinition definition, ReadOnlyMemory<char> text, ScanOptions options, string? sourceName, CancellationToken cancellationToken,
            object? callbackState = null)
        where TToken : struct, IStoredToken<TToken> =>
        new(new ScanSettings(Argument.NotNull(definition), options, sourceName, callbackState), new TextMemory(text), cancellationToken);

    /// <summary>Scans UTF-8 into a list that points into it.</summary>
    public static TokenList<TToken> TokenizeUtf8<TToken>(
        LexerDefinition definition, ReadOnlyMemory<byte> utf8Text, ScanOptions options, string? sourceName, CancellationToken cancellationToken,
            object? callbackState = null)
        where TToken : struct, IStoredToken<TToken> =>
        new(new ScanSettings(Argument.NotNull(definition), options, sourceName, callbackState), new TextMemory(utf8Text), cancellationToken);

    /// <summary>Starts to read a list.</summary>
    public static ReaderCore Read<TToken>(TokenList<TToken> tokens)
        where TToken : struct, IStoredToken<TToken> =>
        new(new TextWindow(Argument.NotNull(tokens).Whole), tokens.Settings.Options, tokens.Settings.CallbackState, tokens.Chunks);

    /// <summary>Starts to read a text.</summary>
    public static ReaderCore Read(LexerDefinition definition, string text, ScanOptions options, string? sourceName) =>
        new(new TextWindow(new TextPage(Argument.NotNull(definition), new TextMemory(Argument.NotNull(text).AsMemory()), 0, sourceName)), options);

    /// <summary>Starts to read characters.</summary>
    public static ReaderCore Read(LexerDefinition definition, TextReader reader, ScanOptions options, string? sourceName, bool leaveOpen) =>
        new(new TextWindow(Argument.NotNull(definition), new TextReaderSource(Argument.NotNull(reader), leaveOpen), sourceName), options);

    /// <summary>Starts to read bytes.</summary>
    public static ReaderCore Read(LexerDefinition definition, Stream stream, ScanOptions options, Encoding? encoding, string? sourceName, bool leaveOpen) =>
        Argument.NotNull(stream).CanRead
            ? new(new TextWindow(Argument.NotNull(definition), new StreamSource(stream, encoding, leaveOpen), sourceName), options)
            : throw new ArgumentException("The stream is closed, or is not for reading.", nameof(stream));

    /// <summary>Starts to read pushed input.</summary>
    public static ReaderCore Read(LexerDefinition definition, TokenFeed feed, ScanOptions options, string? sourceName) =>
        new(new TextWindow(Argument.NotNull(definition), Argument.NotNull(feed).Attach(), sourceName), options);

    /// <summary>Starts to read a file.</summary>
    public static ReaderCore Open(LexerDefinition definition, string path, ScanOptions options, Encoding? encoding)
    {
        Argument.NotNull(definition);
        if (Directory.Exists(Argument.NotNull(path)))
        {
            throw new IOException($"'{path}' is a folder, not a file.");
        }

        // Shared, so that a log or a file that an editor holds can be read. The reader does its own buffering.
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1, FileOptions.SequentialScan);
        return Read(definition, file, options, encoding, path, leaveOpen: false);
    }

    /// <summary>Gives the comparer of tokens by kind and value.</summary>
    public static IEqualityComparer<TToken> GetValueComparer<TToken>()
        where TToken : struct, IStoredToken<TToken> => ValueComparer<TToken>.Instance;
}
