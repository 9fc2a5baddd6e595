using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// A scanner with the tokens that it has found around a parser's place. It scans far ahead while the parser only takes tokens,
/// and little while the parser often steps in. What it holds can always be scanned again from a <see cref="ScanPoint"/>.
/// </summary>
/// <remarks>
/// Each token has a <i>ticket</i>, a number that this queue never gives to another token. So one comparison tells a cursor that the queue still has
/// its next token, even if the queue may have been restarted by a copy of the cursor, or given to another scan.
/// </remarks>
internal sealed partial class TokenQueue : TokenBuffer
{
    // How many tokens stay behind the parser's place.
    private const int History = 64;

    // It scans as many tokens ahead as the parser has taken since it last stepped in, or up to where it will if it keeps its pace, and at most
    // so many units for each. What is then scanned in vain is in proportion to what was used.
    private const int UnitsAheadForEach = 12;
    private const int LongestPace = 64;

    private const int LongestDecodedKept = 1 << 16;
    private const long LongAgo = long.MinValue / 8;

    public readonly Scanner Scanner;

    /// <summary>The ticket of the first token that it holds.</summary>
    public long First;

    /// <summary>A longer token is an obstacle.</summary>
    public int MaxTokenLength;

    /// <summary>For spans: the number of the scan that it serves, and the lines of a text.</summary>
    public long ScanNumber;
    public readonly LineWindow Lines = new();

    /// <summary>For a <c>foreach</c>: the slot of the token that was last loaded for it.</summary>
    public int LoadedSlot;

    /// <summary>For <see cref="QueuePool"/>: how much would be lost with what it holds.</summary>
    public long Worth;

    private long _steppedInAt;
    private long _pace;
    private long _highestTicket;
    private DecodedText? _decoded;

    public TokenQueue() => Scanner = new Scanner(this);

    /// <summary>One past the ticket of the last token.</summary>
    public long End => First + Count;

    /// <summary>The thread that made it, which is the only one to use a queue that is lent.</summary>
    public readonly int Thread = Environment.CurrentManagedThreadId;

    /// <summary>Where the scanner stands in the input.</summary>
    public long Frontier => Scanner.Matcher.Origin + Scanner.Position;

    /// <summary>Whether a far look ahead has made it too large to keep for later scans.</summary>
    public bool IsLarge => Codes.Length > 8 * BatchSize || _decoded?.Capacity > LongestDecodedKept;

    /// <inheritdoc cref="DecodedText.AtLeast"/>
    public ReadOnlySpan<char> Decode(ReadOnlySpan<byte> utf8, int start, long length)
    {
        var chars = (_decoded ??= new DecodedText()).AtLeast(First, utf8, start, length);
        if (_decoded.Capacity > LongestDecodedKept)
        {
            Review();
        }

        return chars;
    }

    public override void Review()
    {
        if (Scanner.HasHeldCallbackState || IsLarge)
        {
            QueuePool.Weaken(this);
        }
    }

    /// <summary>Gets ready for another input.</summary>
    public void Start(LexerDefinition definition, ScanOptions options, object? callbackState)
    {
        Scanner.Start(definition, callbackState);
        Wanted = (options & ScanOptions.KeepTrivia) != 0 ? CodeRange.All : definition.Tables.Outcomes.Kept;
        MaxTokenLength = int.MaxValue;
        Clear(0, tokensToPass: 0);
        _steppedInAt = LongAgo;
    }

    /// <summary>Drops all tokens, to go on from a state.</summary>
    /// <param name="state">The state.</param>
    /// <param name="position">Its position in the input.</param>
    /// <param name="tokensToPass">How many tokens lie between there and the parser's place.</param>
    public void Restart(in ScanState state, long position, long tokensToPass)
    {
        Scanner.Restore(state, IndexOf(position));
        Clear(position, tokensToPass);
        _steppedInAt = _highestTicket;
    }

    /// <summary>Scans until it holds the token with a ticket.</summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="next">The ticket of the parser's next token.</param>
    /// <param name="wanted">The ticket of the token that is wanted.</param>
    /// <param name="onlyTrivia">Whether it may stop inside a token as soon as that is sure to be no trivia.</param>
    /// <returns>False at the end of input, at an obstacle, and when more input is needed.</returns>
    public bool Fill<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, long next, long wanted, bool onlyTrivia = false)
        where TUnit : unmanaged
    {
        for (var (reach, isStuck) = (onlyTrivia ? 32L : int.MaxValue, false); wanted >= First + Count; reach *= isStuck ? 2 : 1)
        {
            if (Scanner.State.Stage == ScanStage.Finished
                || (isStuck && (reach / 2 >= text.Length - Scanner.Position || Scanner.Obstacle is not null || IsInKeptToken)))
            {
                return false;
            }

            var (before, end) = (Scanner.Position, First + Count);
            if (Scanner.Matcher.Origin + before - _lastPointAt >= PointSpacing)
            {
                BeginBatch(next);
            }

            if (Math.Max(next - _steppedInAt, _steppedInAt + _pace - next) is > 1 and var spare)
            {
                var shown = (int)Math.Min(text.Length, before + Math.Min(Math.Min(spare, int.MaxValue) * UnitsAheadForEach, MaxTokenLength));
                Scanner.Scan(text[..shown], isFinal && shown == text.Length, Count + (int)Math.Min(spare, BatchSize / 4));
            }

            if (wanted >= First + Count && Scanner.State.Stage != ScanStage.Finished)
            {
                var shown = (int)Math.Min(text.Length, Scanner.Position + reach);
                ScanWanted(text[..shown], isFinal && shown == text.Length, (int)Math.Min(wanted + 1 - First, Count + BatchSize));
            }

            (isStuck, Worth) = (Scanner.Position == before && First + Count == end, Worth + Scanner.Position - before);
        }

        return true;
    }

    /// <summary>Whether the scanner has stopped inside a token that is sure to be no trivia.</summary>
    public bool IsInKeptToken => Scanner is { Match: { Step: not MatchStep.None } match, Tables: var tables, HasFront: false }
        && !Scanner.Matcher.MayBeCut(Scanner.State) && !tables.Modes[Scanner.State.Mode].UntilRules.Any(rule => tables.Rules[rule].MayBeTrivia)
        && (match.Step != MatchStep.Offers
            ? !tables.Rules[match.Rule].MayBeTrivia && match.Step != MatchStep.Block
            : Outlook.From(tables, match.State) is { MayBeTrivia: false } outlook
                && (!outlook.MayFail || (match.End > match.Start && !tables.Rules[match.Accept - Dfa.FirstRule].MayBeTrivia)));

    /// <summary>Drops the tokens that lie far behind the parser, and takes note of the point from which more are about to be added.</summary>
    public void BeginBatch(long next)
    {
        // Empty tokens stay with the one after them.
        var passed = (int)(Math.Min(next, End) - First) - History;
        if (passed > Math.Max(History, Count / 2))
        {
            while (passed > 0 && Starts[passed - 1] == Ends[passed - 1])
            {
                passed--;
            }

            DropFirst(passed);
        }

        if (PointCount == Points.Length)
        {
            Array.Resize(ref Points, 2 * PointCount);
        }

        Points[PointCount++] = new ScanPoint(Scanner.Save(), _lastPointAt = Frontier, End);
    }

    /// <summary>Takes note that later texts lack some units at the front, and drops what lies in them.</summary>
    public void Shift(int count)
    {
        var passed = 0;
        while (passed < Count && Starts[passed] < count)
        {
            passed++;
        }

        DropFirst(passed);
        for (var slot = 0; slot < Count; slot++)
        {
            (Starts[slot], Ends[slot]) = (Starts[slot] - count, Ends[slot] - count);
        }

        Scanner.Shift(count);
        DropPoints(Array.FindIndex(Points, 0, PointCount, point => point.Position >= Scanner.Matcher.Origin) is >= 0 and var kept ? kept : PointCount);
    }

    /// <summary>The index in the text of a position in the input.</summary>
    public int IndexOf(long position) => position >= Scanner.Matcher.Origin ? (int)(position - Scanner.Matcher.Origin) : throw TextIsGone();

    public static InvalidOperationException TextIsGone() =>
        new("The reader no longer holds the text at this position, since it has scanned far beyond it. Make a mark before scanning ahead to keep it.");

    public static string TooLong(string what, int limit) =>
        FormattableString.Invariant($"the {what} here is longer than {limit:N0} characters. If that is expected, raise the reader's MaxTokenLength.");

    /// <summary>Drops all tokens and points. No later token has the ticket of an earlier one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Clear(long position, long tokensToPass)
    {
        First = Math.Max(First + Count, _highestTicket) + 1;
        _highestTicket = First + tokensToPass;
        _lastPointAt = position;
        Count = 0;
        Messages = null;
        _lastAsked.Ticket = long.MaxValue;
        _lastAsked.State.CallbackState = null;
        if (PointCount > 0)
        {
            DropPoints(PointCount);
        }
    }

    private void ScanWanted<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int maxCount)
        where TUnit : unmanaged
    {
        var (start, count) = (Scanner.Position, Count);
        if (text.Length - start <= MaxTokenLength)
        {
            Scanner.Scan(text, isFinal, maxCount);
            return;
        }

        // A token of the greatest length is certain only with the code point after it, which may be two units.
        var state = Scanner.Save();
        Scanner.Scan(text, isFinal, maxCount, stopAt: start + 1);
        if (Scanner.Position > start ? Scanner.Position - start > MaxTokenLength : Scanner.Obstacle is null && text.Length - start - 2 > MaxTokenLength)
        {
            Scanner.Restore(state, start);
            (Count, Scanner.Obstacle) = (count, TooLong("token", MaxTokenLength));
        }
    }

    private void DropFirst(int count)
    {
        Messages = Messages is null || count == 0 ? Messages : TokenMessage.From(Messages, Scanner.Matcher.Origin + Ends[count - 1]);
        Drop(count);
        First += count;
        var passed = 0;
        while (passed + 1 < PointCount && Points[passed + 1].Ticket < First)
        {
            passed++;
        }

        DropPoints(passed);
    }
}
