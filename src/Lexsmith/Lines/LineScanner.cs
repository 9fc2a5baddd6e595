using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Matching;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Lines;

/// <summary>
/// Scans one line. It resumes the scan where the line before left it, over the text that was kept, the line, and a line end if the caller left that out.
/// It gives the pieces of tokens that lie in the line, and guesses at those of the token that is still open.
/// </summary>
internal static class LineScanner
{
    private const int LongestOnStack = 256;

    /// <summary>Gives the line's pieces, and moves the start on to the next line, or to null after the last.</summary>
    [SkipLocalsInit]
    public static LineToken<TKind>[] Scan<TKind>(TokenQueue queue, ReadOnlySpan<char> line, ref LineStart? start, bool isLast)
        where TKind : struct, Enum
    {
        var (scanner, kept, addsLineFeed) = (queue.Scanner, default(KeptText), !isLast && line is not [.., '\r' or '\n']);
        if (start is not null)
        {
            scanner.Resume(start.Scan);
            kept = start.Kept;
        }

        var joined = kept.Length > 0 ? kept.Append(line, addsLineFeed) : default;
        var text = kept.Length > 0 ? joined.Span
            : addsLineFeed ? WithLineFeed(line, line.Length < LongestOnStack ? stackalloc char[LongestOnStack] : new char[line.Length + 1])
            : line;
        Scan(scanner, text, kept.Length, isLast, int.MaxValue);
        var closedCount = queue.Count;
        if (isLast)
        {
            start = null;
        }
        else
        {
            // Most lines leave the state as it was, and then an editor's lines share one object.
            var dropped = scanner.Pause(text, out var paused);
            var rest = dropped == text.Length ? default : kept.Length > 0 ? joined.After(dropped) : kept.Append(text[dropped..], addsLineFeed: false);
            start = start is not null && start.Scan.Equals(in paused) && start.Kept.Equals(rest) ? start : new LineStart(scanner.Tables, paused, rest);
            AddOpenTokens(queue, text, kept.Length);
        }

        return Pieces<TKind>(queue, closedCount, line, kept.Length);
    }

    private static ReadOnlySpan<char> WithLineFeed(scoped ReadOnlySpan<char> line, Span<char> room)
    {
        line.CopyTo(room);
        room[line.Length] = '\n';
        return room[..(line.Length + 1)];
    }

    private static void Scan(Scanner scanner, ReadOnlySpan<char> text, int lineStart, bool isFinal, int stopAt)
    {
        scanner.Scan(text, isFinal, int.MaxValue, stopAt);
        if (scanner.Obstacle is { } obstacle)
        {
            throw LineWindow.CreateError(text[lineStart..], Math.Max(0, scanner.Position - lineStart), obstacle);
        }
    }

    /// <summary>Adds the tokens that the scanner has held back for more input, as they most likely are.</summary>
    private static void AddOpenTokens(TokenQueue queue, ReadOnlySpan<char> text, int lineStart)
    {
        var scanner = queue.Scanner;
        if (scanner.Position == text.Length)
        {
            return;
        }

        if (LikelyRule(scanner) is { } rule)
        {
            scanner.Give(text, (rule.IsMore ? JoinedKinds.Guess(scanner.Tables, scanner.State, rule) : rule).CodeIn(scanner.Tables.Modes[scanner.State.Mode]),
                text.Length);
        }
        else if (scanner.Match.Step == MatchStep.None)
        {
            scanner.Give(text, JoinedKinds.Guess(scanner.Tables, scanner.State, open: null).CodeIn(scanner.Tables.Modes[scanner.State.Mode]), text.Length);
        }
        else
        {
            Scan(scanner, text, lineStart, isFinal: true, stopAt: text.Length);
        }
    }

    /// <summary>The rule that the waiting match will most likely have; null if its text is best taken as though the input ended.</summary>
    private static Rule? LikelyRule(Scanner scanner)
    {
        var (tables, match) = (scanner.Tables, scanner.Match);
        if (match.Step != MatchStep.Offers)
        {
            // A block without a close may end before the line, and a lookahead may reject an `until`.
            var rule = tables.Rules[match.Step == MatchStep.Untils ? tables.Modes[scanner.State.Mode].UntilRules[match.Count] : match.Rule];
            return match.Step is MatchStep.None or >= MatchStep.Matched
                || rule.Extent is Extent.Block { Close: null } or Extent.Recall
                || rule.Conditions is { LooksAhead: true } ? null : rule;
        }

        // What accepts as it stands needs no guess, unless it is only the start of a token. Otherwise a pattern that cannot fail is taken to match.
        var (outlook, accept) = (Outlook.From(tables, match.State), tables.Dfa.Accept(match.State));
        var best =
            tables.Rules[Math.Max(0, (accept > Dfa.NoAccept ? accept : match.End > match.Start || scanner.Position < 0 ? match.Accept : 0) - Dfa.FirstRule)];
        return tables.Modes[scanner.State.Mode].UntilRules.Length > 0 ? null
            : accept > Dfa.NoAccept && best.Kind != KindInfo.Error ? best
            : !outlook.MayFail || (best.Kind == KindInfo.Error && !best.IsMore) ? outlook.FirstRight
            : best.IsMore || best.Extent is not null ? best
            : null;
    }

    private static LineToken<TKind>[] Pieces<TKind>(TokenQueue queue, int closedCount, ReadOnlySpan<char> line, int lineStart)
        where TKind : struct, Enum
    {
        // An error that only the end of input reveals is given even if the last line has nothing of it.
        var (tables, first, end, lineEnd) = (queue.Scanner.Tables, 0, queue.Count, lineStart + line.Length);
        while (first < end && queue.Starts[first] < lineStart && queue.Ends[first] <= lineStart
            && !(queue.Scanner.IsFinished && queue.Ends[first] == lineEnd && tables.Outcomes.Kinds[queue.Codes[first]] == KindInfo.Error))
        {
            first++;
        }

        while (end > first && Math.Max(queue.Starts[end - 1], lineStart) >= lineEnd && queue.Ends[end - 1] > lineEnd)
        {
            end--;
        }

        var pieces = end == first ? [] : new LineToken<TKind>[end - first];
        for (var index = first; index < end; index++)
        {
            var (code, start) = (queue.Codes[index], queue.Starts[index] - lineStart);
            var kind = tables.Outcomes.Kinds[code];
            pieces[index - first] = new(
                KindMap.ToKind<TKind>(tables.KindMap, kind), start, Math.Min(queue.Ends[index], lineEnd) - lineStart,
                !tables.Outcomes.Kept.Contains(code), index >= closedCount);
            if (kind == KindInfo.Error)
            {
                pieces[index - first] = pieces[index - first] with
                {
                    ErrorMessage = (code == tables.Outcomes.Failed ? TokenMessage.Find(queue.Messages, queue.Ends[index]) : null)
                        ?? tables.Outcomes[code].MessageFor((uint)start < (uint)line.Length ? line[start] : -1),
                };
            }
        }

        return pieces;
    }
}
