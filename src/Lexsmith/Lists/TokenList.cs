using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexsmith.Lists;
using Lexsmith.Scanning;
using Lexsmith.Text;
using Lexsmith.Tokens;

namespace Lexsmith;

/// <summary>
/// The tokens of a text, from a lexer's <c>Tokenize</c>, without an <c>EndOfInput</c>. It never changes and can be shared between threads.
/// The lexer's <c>Read</c> gives a parser's operations over it.
/// </summary>
/// <typeparam name="TToken">The lexer's <c>Token</c>.</typeparam>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(TokenList<>.DebugView))]
public sealed class TokenList<TToken> : IReadOnlyList<TToken>
    where TToken : struct, IStoredToken<TToken>
{
    // Chunks cost more than scanning a line does, so a text up to this length is cut into them only for an edit.
    private const int LongestShortText = 256;

    private ScannedText? _scanned;

    // The tokens that were last indexed, since indexing mostly stays among them for a while. For a short text, those are all.
    private PlacedTokens? _recent;

    internal TokenList(ScanSettings settings, TextMemory text, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Settings = settings;
        if (text.Length > LongestShortText)
        {
            Count = (_scanned = ScannedText.Scan(settings, text, cancellationToken)).Table.TokenCount;
            return;
        }

        var tokens = QueuePool.Rent(settings.Definition, settings.Options, settings.CallbackState);
        _ = text.IsUtf8
            ? tokens.Fill(text.Bytes, isFinal: true, tokens.First, tokens.First + int.MaxValue)
            : tokens.Fill(text.Chars, isFinal: true, tokens.First, tokens.First + int.MaxValue);
        Count = tokens.Count;
        _recent = new(
            new TextPage(settings.Definition, text, 0, settings.SourceName), TokenEntries.Take(tokens, 0, settings.Definition.Tables.Outcomes.Failed), 0);
        QueuePool.Return(tokens);
    }

    internal TokenList(ScannedText scanned) => (_scanned, Settings, Count) = (scanned, scanned.Settings, scanned.Table.TokenCount);

    /// <summary>The number of tokens.</summary>
    public int Count { get; }

    /// <summary>The whole text. After an edit, and from UTF-8, it is put together when first asked for.</summary>
    public string Text => _scanned?.Text ?? Whole.Text.ToString();

    /// <summary>The name of the input in locations and messages, if one was passed.</summary>
    public string? SourceName => Settings.SourceName;

    /// <summary>What changed in the <see cref="Edit"/> that made this list. In a list from <c>Tokenize</c>, every token counts as inserted.</summary>
    public TokenChange Change => _scanned?.Change ?? new TokenChange(0, 0, Count);

    internal ScanSettings Settings { get; }

    /// <summary>Null for a short text that has not needed chunks.</summary>
    internal ScannedText? Chunks => _scanned;

    internal TextPage Whole => _scanned?.Whole ?? _recent!.Page;

    internal ScannedText Scanned => _scanned ??= ScannedText.Scan(Settings, Whole.Text);

    /// <summary>The token at an index.</summary>
    public TToken this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var tokens = TokensAround(index);
            return default(TToken).Wrap(tokens.Entries.TokenAt(index - tokens.FirstIndex, tokens.Page));
        }
    }

    /// <summary>
    /// Gives the tokens of the text with a range replaced, scanning again only as far as that has effect.
    /// This list stays as it is; the new one's <see cref="Change"/> says how they differ.
    /// </summary>
    /// <param name="start">Where the range begins, in the units of the tokens' starts: bytes over UTF-8, and otherwise UTF-16 units.</param>
    /// <param name="removedLength">Its length.</param>
    /// <param name="insertedText">What replaces it.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the text.</exception>
    public TokenList<TToken> Edit(long start, int removedLength, string insertedText)
    {
        var rest = Scanned.Table.TextLength - CheckPosition(start, nameof(start));
        if ((uint)removedLength > (uint)rest)
        {
            throw new ArgumentOutOfRangeException(nameof(removedLength), removedLength, $"The text has {rest} characters after the start of the edit.");
        }

        var edit = new TextEdit((int)start, removedLength, Scanned.Encode(Argument.NotNull(insertedText)));
        return edit.Growth <= Arrays.MaxLength - Scanned.Table.TextLength
            ? new TokenList<TToken>(Scanned.Edit(edit))
            : throw new ArgumentException("The text would be too long for a token list. Use a reader.", nameof(insertedText));
    }

    /// <summary>Finds the token that holds the character at a position or, if that is left-out trivia, the next token.</summary>
    /// <returns>Its index, or <see cref="Count"/> if there is none.</returns>
    public int IndexAt(long position) => Scanned.IndexAt(CheckPosition(position, nameof(position)));

    /// <summary>Goes through the tokens in order.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<TToken> IEnumerable<TToken>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private int CheckPosition(long position, string name) => (ulong)position <= (ulong)Scanned.Table.TextLength
        ? (int)position
        : throw new ArgumentOutOfRangeException(name, position, $"The text has {Scanned.Table.TextLength} characters.");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PlacedTokens TokensAround(int index) =>
        _recent is { } recent && (uint)(index - recent.FirstIndex) < (uint)recent.Entries.Count ? recent : FindTokens(index);

    private PlacedTokens FindTokens(int index) => (uint)index < (uint)Count
        ? _recent = Scanned.TokensOf(Scanned.Table.ChunkOfToken(index))
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {Count} tokens.");

    /// <summary>Goes through a list's tokens without allocating.</summary>
    public struct Enumerator : IEnumerator<TToken>
    {
        private readonly TokenList<TToken> _list;
        private PlacedTokens? _tokens;
        private int _index;
        private int _lastIndex;
        private int _nextIndex;

        internal Enumerator(TokenList<TToken> list) => _list = list;

        /// <inheritdoc/>
        public readonly TToken Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => default(TToken).Wrap(_tokens is null ? default : _tokens.Entries.TokenAt(_index, _tokens.Page));
        }

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (_index < _lastIndex)
            {
                _index++;
                return true;
            }

            if (_nextIndex == _list.Count)
            {
                return false;
            }

            _tokens = _list.TokensAround(_nextIndex);
            (_index, _lastIndex, _nextIndex) = (0, _tokens.Entries.Count - 1, _nextIndex + _tokens.Entries.Count);
            return true;
        }

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }

        void IEnumerator.Reset() => this = new Enumerator(_list);
    }

    private sealed class DebugView(TokenList<TToken> list)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public TToken[] Tokens => [.. list];
    }
}
