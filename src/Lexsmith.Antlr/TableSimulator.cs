using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using Lexsmith.Scanning;

namespace Lexsmith.Antlr;

/// <summary>
/// ANTLR's simulator with a short cut. The tables give the rule and the end of most tokens, as if every predicate at a rule's start had failed.
/// Their rule 0 means that they cannot tell, and the simulator then matches that one token. Rule n + 1 is ANTLR's rule n.
/// </summary>
internal sealed class TableSimulator : LexerATNSimulator
{
    private readonly CharWindow _window = new();
    private readonly RuleEnd?[] _ends;
    private readonly bool[] _hasStartPredicates;
    private readonly StartPredicates?[] _predicates;
    private readonly MatchesAhead? _matches;

    public TableSimulator(Lexer lexer, LexerATNSimulator original, LexerDefinition? tables)
        : base(lexer, original.atn, original.decisionToDFA, null)
    {
        CopyState(original);
        _matches = tables is null ? null : new(tables);
        (_ends, _hasStartPredicates) = AtnFacts.Of(atn);
        _predicates = new StartPredicates?[_hasStartPredicates.Length];
    }

    /// <summary>Does what <see cref="LexerATNSimulator.Match"/> does, which cannot be overridden.</summary>
    public int MatchByTables(ICharStream input, int currentMode)
    {
        (mode, startIndex) = (currentMode, input.Index);
        if (_matches is null || !_window.TryCover(input, startIndex))
        {
            return Match(input, mode);
        }

        var start = _hasStartPredicates[mode] ? (_predicates[mode] ??= StartPredicates.Of(this, mode)).Ask(recog, _window[startIndex]) : null;
        if (start is not { AnyHolds: true } && MatchRule(input, out var length) is { } rule)
        {
            var end = startIndex + length;
            _window.Pass(startIndex, end, this);
            input.MoveTo(end);
            foreach (var action in rule.Actions)
            {
                // Each piece of code starts at the token's end, wherever the one before has left the stream.
                if (action is LexerCustomAction)
                {
                    input.Seek(end);
                }

                action.Execute(recog);
            }

            return rule.Type;
        }

        if (start is null)
        {
            return Match(input, mode);
        }

        // Only Reset makes the simulator forget its last match.
        var kept = (mode, startIndex, thisLine, charPositionInLine);
        base.Reset();
        (mode, startIndex, thisLine, charPositionInLine) = kept;
        return ExecATN(input, start.State);
    }

    /// <summary>Makes the lexer's <c>Text</c> start at an index.</summary>
    public void StartAt(int index) => startIndex = index;

    public void ForgetInput()
    {
        _window.Clear();
        _matches?.Clear();
    }

    public override void Reset()
    {
        base.Reset();
        ForgetInput();
    }

    public override void ClearDFA()
    {
        base.ClearDFA();
        Array.Clear(_predicates, 0, _predicates.Length);
    }

    /// <summary>Null if the simulator must decide.</summary>
    private RuleEnd? MatchRule(ICharStream input, out int length)
    {
        while (true)
        {
            var text = _window.From(startIndex);
            var rule = _matches!.Take(text, startIndex, mode, out length);
            if (length < text.Length || !_window.TryExtend(input, startIndex))
            {
                return rule == 0 ? null : _ends[rule - 1];
            }
        }
    }
}
