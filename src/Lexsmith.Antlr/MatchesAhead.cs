using Lexsmith.Context;
using Lexsmith.Scanning;
using Lexsmith.Tables;

namespace Lexsmith.Antlr;

/// <summary>
/// The matches of the tables of ANTLR's class, whose rules have no effects. The scanner finds them ahead, in the hope that the lexer's actions
/// leave the mode and the stream alone, and twice as many each time that they have.
/// </summary>
internal sealed class MatchesAhead(LexerDefinition lexer)
{
    private const int MostAhead = 512;

    private readonly TokenQueue _tokens = new();
    private int _taken;
    private int _mode;

    // The index in the stream of the text that was scanned.
    private int _origin;

    public void Clear() => _tokens.Count = _taken = 0;

    /// <summary>The index of the rule with the longest match at the start of a text, which is not empty; 0 if there is none.</summary>
    /// <param name="text">The stream from an index on, as far as it is at hand.</param>
    /// <param name="index">That index.</param>
    /// <param name="mode">The lexer's mode.</param>
    /// <param name="length">The length of the match.</param>
    public int Take(ReadOnlySpan<char> text, int index, int mode, out int length)
    {
        var goesOn = _taken > 0 && mode == _mode && _origin + _tokens.Ends[_taken - 1] == index;
        if (!goesOn || _taken == _tokens.Count)
        {
            Scan(text, mode, goesOn ? Math.Min(2 * _taken, MostAhead) : 1);
            (_origin, _mode, _taken) = (index, mode, 0);
        }

        // Each rule has a kind of its own, after those that every lexer has.
        length = _tokens.Ends[_taken] - _tokens.Starts[_taken];
        return Math.Max(0, lexer.Tables.Outcomes.Kinds[_tokens.Codes[_taken++]] - KindInfo.ByteOrderMark);
    }

    private void Scan(ReadOnlySpan<char> text, int mode, int count)
    {
        _tokens.Start(lexer, ScanOptions.KeepTrivia, callbackState: null);
        (_tokens.Scanner.State.Stage, _tokens.Scanner.State.Mode) = (ScanStage.Running, (ushort)mode);
        _tokens.Scanner.Scan(text, isFinal: true, count);

        // A later call may have more text for the last match.
        _tokens.Count -= _tokens.Count > 1 && _tokens.Ends[_tokens.Count - 1] == text.Length ? 1 : 0;
    }
}
