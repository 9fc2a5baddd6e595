using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Matching;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Scanning;

/// <summary>
/// One scan, under every public way to get tokens. It gives tokens in batches, and only those that no further input can change.
/// Each call is passed the text so far, which may grow but not shrink or change from <see cref="Position"/> on; what lies before is not needed.
/// </summary>
internal sealed class Scanner : Pooled<Scanner>
{
    private readonly TokenRun _matched = new(TokenRun.BatchSize);
    private TokenRun? _indented;
    private MatchJoiner? _joiner;
    private TokenCollector? _collector;

    private Scanner(LexerDefinition definition) => Definition = definition;

    public LexerDefinition Definition { get; private set; }

    public Matcher Matcher { get; } = new();

    /// <summary>Room for a caller that stores tokens, which is pooled with the scanner. It is empty at the start of a scan.</summary>
    public TokenCollector Collector => _collector ??= new TokenCollector(this);

    /// <summary>The outcomes that the caller wants.</summary>
    public CodeRange Wanted { get; private set; }

    /// <summary>The end of the last token scanned, whether or not it was wanted.</summary>
    public int Position => Matcher.Position - (_joiner?.HeldLength ?? 0);

    /// <summary>No unit from here on has had a say in any token since the last restore. It is past the text's length if the end had one.</summary>
    public int Reach => (int)Math.Min(int.MaxValue, Matcher.Reach);

    /// <summary>Whether the input's last token has been given.</summary>
    public bool IsFinished => Matcher.Context.Stage == ScanStage.Finished;

    /// <summary>Why the scan cannot go on from <see cref="Position"/> whatever input follows, if that is so.</summary>
    public string? Obstacle => Matcher.IsTooDeep ? FormattableString.Invariant($"modes are nested more than {MaxModeDepth:N0} deep") : null;

    /// <summary>A push past this depth is an <see cref="Obstacle"/>.</summary>
    public int MaxModeDepth
    {
        get => Matcher.Context.Modes.MaxDepth;
        set => Matcher.Context.Modes.MaxDepth = value;
    }

    /// <summary>Starts a scan.</summary>
    public static Scanner Rent(LexerDefinition definition, bool keepTrivia)
    {
        var scanner = TakeSpare() ?? new Scanner(definition);
        scanner.Wanted = keepTrivia ? CodeRange.All : definition.Tables.Outcomes.Kept;
        scanner.Definition = definition;
        scanner._joiner?.Forget();
        scanner.Matcher.Start(definition.Tables, definition.Lanes, definition.Callbacks);
        scanner.Matcher.Context.CallbackState = definition.InitialState.CallbackState;
        return scanner;
    }

    /// <summary>Ends the scan. Call it at most once, and do not use the scanner afterwards.</summary>
    public void Return()
    {
        (Matcher.Context.CallbackState, Matcher.Log) = (null, null);
        _collector?.Clear();
        Spare(this);
    }

    /// <summary>Scans the next batch of tokens, wanted or not.</summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="stopAt">
    /// No token that starts here or later is given. An <c>Indent</c> or <c>Dedent</c> comes with the token after it,
    /// and the empty tokens at the end of input start at the text's length.
    /// </param>
    /// <returns>A run that the next call uses again. It is empty only at <paramref name="stopAt"/>, at the end, at an <see cref="Obstacle"/>, or when more input is needed.</returns>
    public TokenRun NextRun<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt)
        where TUnit : unmanaged
    {
        var (context, run) = (Matcher.Context, _matched);
        run.Restart(Position);
        if (Position >= stopAt || IsFinished || (context.Stage == ScanStage.AtStart && !Matcher.TryPassStart(text, isFinal, run)))
        {
            return run;
        }

        if (Definition.Tables.UsesMore)
        {
            (_joiner ??= new MatchJoiner(Matcher)).Match(text, isFinal, stopAt, run);
        }
        else
        {
            Matcher.Match(text, isFinal, stopAt, run);
        }

        if (Definition.Tables.UsesIndent)
        {
            context.Indenter.Run(Definition.Tables.Outcomes, Matcher.Kernels, text, _matched, run = _indented ??= new TokenRun(TokenRun.BatchSize));
            run.Messages = _matched.Messages;
        }

        if (isFinal && Position == text.Length && (Position < stopAt || stopAt == int.MaxValue))
        {
            Finish(text, run);
        }

        return run;
    }

    /// <summary>The state at <see cref="Position"/>.</summary>
    public ScanState Save() => _joiner?.StateBeforeHeld ?? Matcher.Context.Save();

    /// <summary>Goes on from a saved state, in the same or another text.</summary>
    public void Restore(ScanState state, int position)
    {
        _joiner?.Forget();
        Matcher.Context.Restore(state);
        Matcher.MoveTo(position);
        Matcher.Reach = position;
    }

    /// <summary>Takes note that later texts lack this many units at the front, which must all lie before <see cref="Position"/>.</summary>
    public void Shift(int count) => Matcher.Shift(count);

    /// <summary>Goes on from a later position without making tokens, as after a raw read. The mode stays.</summary>
    public void Skip<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var (context, tables) = (Matcher.Context, Definition.Tables);
        var skipped = text[Position..position];
        if (_joiner?.StateBeforeHeld is { } state)
        {
            context.Restore(state);
            _joiner.Forget();
        }

        if (context.Stage == ScanStage.AtStart && !skipped.IsEmpty)
        {
            context.Begin(tables);
            skipped = Units.Decode(skipped, 0) is { Value: Units.ByteOrderMark } mark && ChannelTable.Of(tables) is not { KeepsByteOrderMark: true } ? skipped[mark.Length..] : skipped;
        }

        if (!skipped.IsEmpty)
        {
            context.LinePosition = context.LinePosition.After(skipped, tables);
        }

        if (tables.UsesIndent)
        {
            context.Indenter.Skip(skipped);
        }

        Matcher.MoveTo(position);
    }

    /// <summary>Adds the empty tokens that end the input.</summary>
    private void Finish<TUnit>(ReadOnlySpan<TUnit> text, TokenRun run)
        where TUnit : unmanaged
    {
        var (context, tables) = (Matcher.Context, Definition.Tables);
        if (context.Stage < ScanStage.PastAtEnd && tables.Modes[context.Modes.Current].AtEndRules.Length > 0)
        {
            Matcher.TryMatchAtEnd(text, run);
        }

        if (context.Stage < ScanStage.PastUnclosed && context.Modes.UnclosedCode(tables.Modes) is not 0 and var unclosed)
        {
            run.AddEmpty(unclosed);
        }

        for (; !context.Blocks.IsEmpty; context.Blocks.Dequeue())
        {
            if (tables.Rules[context.Blocks.BodyRule].UnterminatedCode is not 0 and var unterminated)
            {
                run.AddEmpty(unterminated);
            }
        }

        if (tables.UsesIndent)
        {
            context.Indenter.Finish(tables.Outcomes, run);
        }

        (context.Stage, Matcher.Reach) = (ScanStage.Finished, Math.Max(Matcher.Reach, Position + 1L));
    }
}
