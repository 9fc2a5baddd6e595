using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Lexsmith.CompilerServices;
using Lexsmith.Lists;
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
    private readonly ScanOptions _options;

    // Null for a short text, until its one block is not enough.
    private ScannedText? _scanned;

    // The block that was last indexed, since indexing mostly stays in one for a while.
    private TokenBlock? _recent;

    internal TokenList(ScannedText scanned) => (_scanned, _options, Count) = (scanned, scanned.Settings.Options, scanned.Table.TokenCount);

    internal TokenList(TokenBlock shortText, ScanOptions options) => (ShortBlock, _recent, _options, Count) = (shortText, shortText, options, shortText.Entries.Count - 1);

    /// <summary>The number of tokens.</summary>
    public int Count { get; }

    /// <summary>The whole text. After an edit, and from UTF-8, it is put together when first asked for.</summary>
    public string Text => ShortBlock?.Text.ToString() ?? Scanned.Text;

    /// <summary>The name of the input in locations and messages, if one was passed.</summary>
    public string? SourceName => Settings.SourceName;

    /// <summary>What changed in the <see cref="Edit"/> that made this list. In a list from <c>Tokenize</c>, every token counts as inserted.</summary>
    public TokenChange Change => _scanned?.Change ?? new TokenChange(0, 0, Count);

    /// <summary>All the tokens, if the list came from <see cref="ShortText"/>.</summary>
    internal TokenBlock? ShortBlock { get; }

    internal ScanSettings Settings => _scanned?.Settings ?? new ScanSettings(ShortBlock!.Definition, _options, ShortBlock.SourceName);

    internal ScannedText Scanned => _scanned ??= ScannedText.Scan(Settings, ShortBlock!.Text);

    /// <summary>The token at an index.</summary>
    public TToken this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var block = _recent;
            if (block is null || (uint)(index - block.FirstIndex) >= (uint)block.Entries.Count || index >= Count)
            {
                block = _recent = BlockOf(index);
            }

            return default(TToken).Wrap(new StoredToken(block, index - block.FirstIndex));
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

    private TokenBlock BlockOf(int index) => (uint)index < (uint)Count
        ? ShortBlock ?? Scanned.BlockOf(Scanned.Table.ChunkOfToken(index))
        : throw new ArgumentOutOfRangeException(nameof(index), index, $"The list has {Count} tokens.");

    /// <summary>Goes through a list's tokens without allocating.</summary>
    public struct Enumerator : IEnumerator<TToken>
    {
        private readonly TokenList<TToken> _list;
        private TokenBlock? _block;
        private int _index;
        private int _lastIndex;
        private int _nextBlockToken;

        internal Enumerator(TokenList<TToken> list) => _list = list;

        /// <inheritdoc/>
        public readonly TToken Current
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => default(TToken).Wrap(new StoredToken(_block, _index));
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

            if (_nextBlockToken == _list.Count)
            {
                return false;
            }

            var block = _list.ShortBlock ?? _list.BlockOf(_nextBlockToken);
            var count = Math.Min(block.Entries.Count, _list.Count - _nextBlockToken);
            (_block, _index, _lastIndex) = (block, 0, count - 1);
            _nextBlockToken += count;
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
