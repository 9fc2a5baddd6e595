using System.Runtime.CompilerServices;
using Lexsmith.Buffers;
using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// Cuts text into tokens, under every public way to get them. It gives only tokens that no further input can change, can stop after any token
/// or inside one, and goes on from a <see cref="ScanState"/>. Each call is passed the text so far; what lies before <see cref="Position"/> is not needed.
/// </summary>
/// <remarks>
/// A <i>match</i> is what one rule takes. A <i>token</i> is a match, with its <i>front</i>: the matches with <c>more</c> that came before it.
/// </remarks>
internal sealed partial class Scanner(TokenBuffer tokens)
{
    private const int NoFront = int.MinValue;

    /// <summary>The state at the start of <see cref="Match"/>, but with the widths at <see cref="Position"/>.</summary>
    public ScanState State;

    public Match Match;
    public LexerDefinition Definition = null!;
    public LexerTables Tables = null!;
    public readonly Matcher Matcher = new();

    /// <summary>A push past this depth is an <see cref="Obstacle"/>.</summary>
    public int MaxModeDepth;

    /// <summary>Why the last call could not go on from <see cref="Position"/> whatever input follows, if that is so.</summary>
    public string? Obstacle;

    /// <summary>The position in the input since which no token has had an effect.</summary>
    public long PlainSince;

    private int _frontStart;
    private ScanState _beforeFront;

    // The widths in the state are brought up to date only where they are needed. They are those of this position.
    private int _widthsAt;

    /// <summary>The end of the last token, whether or not it was wanted.</summary>
    public int Position => _frontStart == NoFront ? Match.Start : _frontStart;

    public TokenBuffer Tokens => tokens;

    public bool HasFront => _frontStart != NoFront;

    public bool IsFinished => State.Stage == ScanStage.Finished;

    /// <summary>No unit from here on has had a say in any token since the last restore. It is past the text's length if the end had one.</summary>
    public int Reach => (int)Math.Min(int.MaxValue, Math.Max(Matcher.LookedAt - Matcher.Origin, Position) + Units.MaxLength<byte>());

    /// <summary>Goes to the start of another input.</summary>
    public void Start(LexerDefinition definition, object? callbackState)
    {
        if (Definition != definition)
        {
            Definition = definition;
            Matcher.Tables = Tables = definition.Tables;
        }

        if (Matcher.HasSearched)
        {
            Matcher.Forget();
        }

        Matcher.Origin = Matcher.LookedAt = PlainSince = 0;
        State = default;
        Match.Step = MatchStep.None;
        Match.Start = Match.Position = _widthsAt = 0;
        _frontStart = NoFront;
        _beforeFront.CallbackState = null;
        _hasLeftLanes = true;
        MaxModeDepth = ScanState.DefaultMaxModeDepth;
        HasHeldCallbackState = false;
        if (callbackState is not null)
        {
            SetCallbackState(callbackState);
        }
    }

    /// <summary>The state at <see cref="Position"/>, until the scanner goes on.</summary>
    public ref readonly ScanState Save()
    {
        if (HasFront)
        {
            _beforeFront.Widths = State.Widths;
            return ref _beforeFront;
        }

        return ref State;
    }

    /// <summary>Goes on from a state, at any position of the same input.</summary>
    public void Restore(in ScanState state, int position)
    {
        if (!Unsafe.AreSame(ref State, ref Unsafe.AsRef(in state)))
        {
            State = state;
        }

        Match.Step = MatchStep.None;
        Match.Start = Match.Position = _widthsAt = position;
        _frontStart = NoFront;
        _beforeFront.CallbackState = null;
        _hasLeftLanes = true;
        Matcher.LookedAt = 0;
        PlainSince = Matcher.Origin + position;
        if (State.CallbackState is not null)
        {
            SetCallbackState(State.CallbackState);
        }
    }

    /// <summary>Takes note that later texts lack this many units at the front, which must all lie before <see cref="Position"/>.</summary>
    public void Shift(int count)
    {
        Match.Shift(count);
        (Matcher.Origin, _widthsAt, _frontStart) = (Matcher.Origin + count, _widthsAt - count, HasFront ? _frontStart - count : NoFront);
        _lanes?.Shift(count);
    }

    /// <summary>Adds tokens to the buffer, until it is told to stop, the input ends, more input is needed, or there is an <see cref="Obstacle"/>.</summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="maxCount">It stops once the buffer has this many, or up to four times as many more from the lanes.
    /// An <c>Indent</c> or <c>Dedent</c> always comes with the token after it.</param>
    /// <param name="stopAt">No token that starts here or later is given. The empty tokens at the end of input start at the text's length.</param>
    public void Scan<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int maxCount, int stopAt = int.MaxValue)
        where TUnit : unmanaged
    {
        var start = Match.Start;
        var isLong = Math.Min(stopAt, text.Length) - start >= LeastForLanes && maxCount - tokens.Count >= FewestForLanes;
        var lanes = isLong || LaneUse == LaneUse.Always ? Definition.GetLaneTable(LaneUse) : null;
        Obstacle = null;
        for (var goesOn = Match.Position <= text.Length; goesOn && tokens.Count < maxCount && Position < stopAt;)
        {
            if (Match.Step == MatchStep.None)
            {
                // A byte order mark is a token, which may be the last that is wanted.
                if (State.Stage == ScanStage.AtStart && (!(goesOn = TryBegin(text, isFinal)) || Match.Start > start))
                {
                    continue;
                }

                if (State.Stage != ScanStage.Running || Match.Start == text.Length)
                {
                    goesOn = isFinal && TryFinish(text);
                    continue;
                }

                if (lanes is not null && TryLanes(lanes, text, isFinal, maxCount, stopAt))
                {
                    continue;
                }

                if (State.Blocks.IsDue)
                {
                    Matcher.StartBlock(ref Match, ref State.Blocks);
                }
                else
                {
                    Match.Walk(MatchStep.Offers, State.StartIn(Tables), Match.Start);
                }
            }

            WalkOn(text, isFinal, maxCount, lanes is null ? stopAt : Math.Min(stopAt, LanesResumeAt));
            goesOn = Match.Step == MatchStep.None || TryAdvance(text, isFinal);
        }

        if (isLong && lanes is null)
        {
            Definition.CountScanned(Match.Start - start);
        }

        if ((Tables.Traits & (LexerTraits.Callbacks | LexerTraits.IndentedBlocks)) != 0)
        {
            CatchUpWidths(text);
        }
    }

    /// <summary>Finds the rule that matches at a position in a mode, and has none of its effects. The text is all the input.</summary>
    /// <returns>The rule's index, or -1 for an opener without its close. The match's end is <see cref="Match.End"/>.</returns>
    public int MatchOne<TUnit>(ReadOnlySpan<TUnit> text, int position, int mode)
        where TUnit : unmanaged
    {
        (State.Mode, State.Place, Match.Start) = ((ushort)mode, LinePlace.Start, position);
        Match.Walk(MatchStep.Offers, State.StartIn(Tables), position);
        while (Match.Step < MatchStep.Matched)
        {
            WalkOn(text, isFinal: true, int.MaxValue, limit: 0);
            Matcher.Step(ref Match, State, text, isFinal: true);
        }

        return Match.Step == MatchStep.Matched ? Match.Rule : -1;
    }

    /// <summary>Takes the step at which <see cref="Walk"/> has stopped, and gives the token if the match is then complete.</summary>
    private bool TryAdvance<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged =>
        (Match.Step >= MatchStep.Matched || Matcher.Step(ref Match, State, text, isFinal)) && (Match.Step < MatchStep.Matched || TryEndMatch(text, isFinal));

    /// <returns>False if more input must tell whether there is a byte order mark.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryBegin<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        var markLength = State.Begin(Tables, text[Match.Start..], isFinal);
        if (markLength > 0)
        {
            tokens.Add(Tables.Outcomes.OfKind(KindInfo.ByteOrderMark), Match.Start, _widthsAt = Match.Start += markLength);
        }

        PlainSince = Matcher.Origin + Match.Start + 1;
        return markLength >= 0;
    }
}
