using Lexsmith.Buffers;
using Lexsmith.CompilerServices;
using Lexsmith.Context;
using Lexsmith.Kernels;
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
    private readonly Matcher _source = new();
    private readonly TokenRun _matched = new(TokenRun.BatchSize);
    private TokenRun? _indented;

    private Scanner(LexerDefinition definition) => Definition = definition;

    public LexerDefinition Definition { get; private set; }

    /// <summary>The outcomes that the caller wants.</summary>
    public CodeRange Wanted { get; private set; }

    /// <summary>The tokens of the last <see cref="Fill"/>. The arrays may be replaced by the next.</summary>
    public int[] Starts { get; private set; } = [];

    public int[] Ends { get; private set; } = [];

    public ushort[] Codes { get; private set; } = [];

    /// <summary>The end of the last token scanned, whether or not it was wanted.</summary>
    public int Position => _source.Position;

    /// <summary>No unit from here on has had a say in any token since the last restore. It is past the text's length if the end had one.</summary>
    public int Reach => (int)Math.Min(int.MaxValue, _source.Reach);

    /// <summary>Whether the input's last token has been given.</summary>
    public bool IsFinished => _source.Context.Stage == ScanStage.Finished;

    /// <summary>The mode of the next token. Setting it is a <c>goto</c>.</summary>
    public int Mode
    {
        get => _source.Context.Modes.Current;
        set
        {
            _source.Context.Modes.Current = value;
            _source.MoveTo(Position);
        }
    }

    /// <summary>Why the scan cannot go on from <see cref="Position"/> whatever input follows, if that is so.</summary>
    public string? Obstacle => _source.IsTooDeep ? FormattableString.Invariant($"modes are nested more than {MaxModeDepth:N0} deep") : null;

    /// <summary>A push past this depth is an <see cref="Obstacle"/>.</summary>
    public int MaxModeDepth
    {
        get => _source.Context.Modes.MaxDepth;
        set => _source.Context.Modes.MaxDepth = value;
    }

    /// <summary>The code for the processor at hand. Tests set others.</summary>
    public KernelSet Kernels
    {
        get => _source.Kernels;
        set => _source.Kernels = value;
    }

    /// <summary>Tests and benchmarks set this to compare the lanes with the plain walker.</summary>
    public LaneUse LaneUse
    {
        get => _source.LaneUse;
        set => _source.LaneUse = value;
    }

    /// <summary>Starts a scan.</summary>
    public static Scanner Rent(LexerDefinition definition, bool keepTrivia)
    {
        var scanner = TakeSpare() ?? new Scanner(definition);
        scanner.Wanted = keepTrivia ? CodeRange.All : definition.Tables.Outcomes.Kept;
        scanner.Definition = definition;
        scanner._source.Start(definition.Tables, definition.Lanes, definition.Callbacks);
        return scanner;
    }

    /// <summary>Ends the scan. Call it at most once, and do not use the scanner afterwards.</summary>
    public void Return() => Spare(this);

    /// <summary>Scans the next batch into <see cref="Starts"/>, <see cref="Ends"/> and <see cref="Codes"/>.</summary>
    /// <param name="text">The input so far.</param>
    /// <param name="isFinal">Whether the input ends with the text.</param>
    /// <param name="stopAt">
    /// No token that starts here or later is given. An <c>Indent</c> or <c>Dedent</c> comes with the token after it,
    /// and the empty tokens at the end of input start at the text's length.
    /// </param>
    /// <returns>The number of tokens; 0 only at <paramref name="stopAt"/>, at the end, at an <see cref="Obstacle"/>, or when more input is needed.</returns>
    public int Fill<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt = int.MaxValue)
        where TUnit : unmanaged
    {
        while (NextRun(text, isFinal, stopAt) is { Count: > 0 } run)
        {
            if (Select(run) is > 0 and var count)
            {
                return count;
            }
        }

        return 0;
    }

    /// <summary>As <see cref="Fill"/>, but with all tokens, wanted or not. The run is reused by the next call.</summary>
    public TokenRun NextRun<TUnit>(ReadOnlySpan<TUnit> text, bool isFinal, int stopAt)
        where TUnit : unmanaged
    {
        var (context, run) = (_source.Context, _matched);
        run.Restart(Position);
        if (Position >= stopAt || IsFinished || (context.Stage == ScanStage.AtStart && !_source.TryPassStart(text, isFinal, run)))
        {
            return run;
        }

        _source.Match(text, isFinal, stopAt, run);
        if (Definition.Tables.UsesIndent)
        {
            context.Indenter.Run(Definition.Tables.Outcomes, Kernels, text, _matched, run = _indented ??= new TokenRun(TokenRun.BatchSize));
        }

        if (isFinal && Position == text.Length && (Position < stopAt || stopAt == int.MaxValue))
        {
            Finish(context, run);
        }

        return run;
    }

    /// <summary>The state at <see cref="Position"/>.</summary>
    public ScanState Save() => _source.Context.Save();

    /// <summary>Goes on from a saved state, in the same or another text.</summary>
    public void Restore(ScanState state, int position)
    {
        _source.Context.Restore(state);
        _source.MoveTo(position);
        _source.Reach = position;
    }

    /// <summary>Takes note that later texts lack this many units at the front, which must all lie before <see cref="Position"/>.</summary>
    public void Shift(int count) => _source.Shift(count);

    /// <summary>Goes on from a later position without making tokens, as after a raw read. The mode stays.</summary>
    public void Skip<TUnit>(ReadOnlySpan<TUnit> text, int position)
        where TUnit : unmanaged
    {
        var context = _source.Context;
        var skipped = text[Position..position];
        if (context.Stage == ScanStage.AtStart && !skipped.IsEmpty)
        {
            context.Stage = ScanStage.Running;
            skipped = Units.Decode(skipped, 0) is { Value: Units.ByteOrderMark } mark ? skipped[mark.Length..] : skipped;
        }

        if (Definition.Tables.UsesLineStart)
        {
            context.PassOver(skipped);
        }

        if (Definition.Tables.UsesIndent)
        {
            context.Indenter.Skip(skipped);
        }

        _source.MoveTo(position);
    }

    /// <summary>Copies a run's wanted tokens into <see cref="Starts"/>, <see cref="Ends"/> and <see cref="Codes"/>, and gives their number.</summary>
    private int Select(TokenRun run)
    {
        if (Codes.Length < run.Codes.Length)
        {
            (Starts, Ends, Codes) = (new int[run.Codes.Length], new int[run.Codes.Length], new ushort[run.Codes.Length]);
        }

        return Kernels.Select(run.Bounds, run.Codes, run.Count, Wanted, Starts, Ends, Codes);
    }

    private void Finish(ScanContext context, TokenRun run)
    {
        context.Stage = ScanStage.Finished;
        _source.Reach = Math.Max(_source.Reach, Position + 1L);
        if (context.Modes.UnclosedCode(Definition.Tables.Modes) is not 0 and var unclosed)
        {
            run.AddEmpty(unclosed);
        }

        if (Definition.Tables.UsesIndent)
        {
            context.Indenter.Finish(Definition.Tables.Outcomes, run);
        }
    }
}
