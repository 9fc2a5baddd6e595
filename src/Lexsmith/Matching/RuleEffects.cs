using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexsmith.Buffers;
using Lexsmith.Callbacks;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Parts;
using Lexsmith.Tables;

namespace Lexsmith.Matching;

/// <summary>Carries out what follows from a match: its rule's callback, the mode changes, and the opening of a block. The plain walker and the lanes share it.</summary>
internal sealed class RuleEffects(ScanContext context)
{
    private MatchState? _match;
    private TokenCallbacks? _callbacks;
    private EffectLog? _log;
    private TokenRun _run = null!;

    /// <summary>Whether the last refusal was for a push past the limit, which no further input can help.</summary>
    public bool IsTooDeep { get; set; }

    /// <summary>The farthest position that a callback has looked at since <see cref="Prepare"/>.</summary>
    public int LookedAt => _callbacks is null ? 0 : _match!.LookedAt;

    /// <summary>Gets ready for the matches of a run.</summary>
    public void Prepare(LexerTables tables, TokenCallbacks? callbacks, EffectLog? log, TokenRun run, bool isFinal)
    {
        (_callbacks, _log, _run, IsTooDeep) = (callbacks, log, run, false);
        if (callbacks is not null)
        {
            (_match ??= new MatchState(context)).Prepare(tables, run, isFinal);
        }
    }

    /// <summary>Settles the code and end of the match that has this index in the run, or is about to.</summary>
    /// <returns>False, with the context unchanged, if the callback needs more input or the modes are too deep.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryApply<TUnit>(Rule rule, ReadOnlySpan<TUnit> text, int index, ref ushort code, ref int end)
        where TUnit : unmanaged
    {
        if (rule.Callback >= 0 && _callbacks is { } callbacks)
        {
            var match = _match!;
            match.Begin(index, code, end);
            callbacks.Invoke(
                rule.Callback,
                match,
                typeof(TUnit) == typeof(char) ? MemoryMarshal.Cast<TUnit, char>(text) : default,
                typeof(TUnit) == typeof(byte) ? MemoryMarshal.Cast<TUnit, byte>(text) : default);
            (code, end) = (match.Code, match.End);
            if (match.Asked != MatchState.Requests.None || (_log is not null && MayChangeModes(rule, match)))
            {
                return TryGrant(rule, match, index);
            }
        }

        return rule.Changes.Length == 0 || TryChangeModes(rule.Changes);
    }

    /// <summary>After a match in a lexer with blocks: a body leaves the queue, an opener joins it, and a line end makes the oldest block due.</summary>
    public void TrackBlocks<TUnit>(LexerTables tables, Rule rule, ushort code, ReadOnlySpan<TUnit> match)
        where TUnit : unmanaged
    {
        var blocks = context.Blocks;
        if (blocks.IsDue)
        {
            blocks.IsDue = match.IsEmpty;
            blocks.Dequeue();
        }
        else if (rule.BlockBody is { Extent: Extent.Block block } body && tables.Outcomes.Kinds[code] != KindInfo.Error)
        {
            // The opener of a block with a marker has exactly one part.
            Span<int> marker = [0, 0];
            if (block.Close is { HasMarker: true } && PartTable.Of(tables)?.ProgramOf(rule) is { } opener)
            {
                PartSearch.Find(opener, opener.Offer, match, 0, PartFit.AtStart, marker);
            }

            blocks.Enqueue(body.Index, context.LinePosition.Indent, match[marker[0]..marker[1]]);
            _log?.AddBlock(_run);
        }
        else
        {
            blocks.IsDue = rule is { IsNewLine: true, IsMore: false } && !blocks.IsEmpty;
        }
    }

    // A kind that a callback sets has the code of that kind's first rule, but not that rule's changes.
    private static bool MayChangeModes(Rule rule, MatchState match) => rule.Changes.Length > 0 || match.Code >= match.Tables.Outcomes.FirstModeChange;

    private bool TryGrant(Rule rule, MatchState match, int index)
    {
        var asked = match.Asked;
        var changesModes = (asked & MatchState.Requests.ModeChanges) != 0;
        if ((asked & MatchState.Requests.Input) != 0 || !TryChangeModes(changesModes ? match.Changes : rule.Changes))
        {
            return false;
        }

        if (_log is not null && (changesModes || MayChangeModes(rule, match) || match.State != context.CallbackState))
        {
            _log.AddCallback(_run, index, new HiddenEffect(match.End, changesModes ? match.Changes.ToArray() : rule.Changes, match.State));
        }

        context.CallbackState = match.State;
        if ((asked & MatchState.Requests.Message) != 0 && match.Code == match.Tables.Outcomes.Failed)
        {
            _run.Messages = new TokenMessage(match.End, match.Message, _run.Messages);
        }

        return true;
    }

    private bool TryChangeModes(ReadOnlySpan<ModeChange> changes) => !(IsTooDeep = !context.Modes.TryApply(changes));
}
