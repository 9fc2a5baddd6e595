using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Matching;

/// <summary>Finds the close of a fence. The match counts the code points of the close that its text ends with.</summary>
internal static class FenceSearch
{
    [ThreadStatic]
    private static TextFinder? t_close;

    /// <summary>Where the close lies in the text of a whole token, or -1 if it is missing.</summary>
    public static (int Start, int End) FindClose<TUnit>(Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> token, int openerEnd)
        where TUnit : unmanaged
    {
        var match = new Match { End = openerEnd };
        Start(ref match, dfa, fence, token, t_close ??= new TextFinder());
        Run(ref match, fence, t_close, token, isFinal: true);
        return match.Step == MatchStep.Unterminated ? (-1, -1) : (Units.Back(token, match.End, t_close.Length), match.End);
    }

    /// <summary>Starts after the opener, which is the match so far.</summary>
    public static void Start<TUnit>(ref Match match, Dfa dfa, Extent.Fence fence, ReadOnlySpan<TUnit> text, TextFinder close)
        where TUnit : unmanaged
    {
        var marker = FenceMarker.Find(dfa, fence, text[match.Start..match.End]);
        (match.Step, match.Position, match.Count) = (MatchStep.Fence, match.End, 0);
        close.Clear();
        for (var part = 0; part < fence.CloseParts.Length; part++)
        {
            close.Append(part == 0 ? default : marker);
            close.Append(fence.CloseParts[part].AsSpan());
        }
    }

    /// <returns>False if the search needs more input.</returns>
    public static bool Run<TUnit>(ref Match match, Extent.Fence fence, TextFinder close, ReadOnlySpan<TUnit> text, bool isFinal)
        where TUnit : unmanaged
    {
        while (true)
        {
            match.End = match.Position = match.Count == 0 && close.First < DfaLayout.AsciiCount
                ? Units.Find(text, match.Position, close.First, close.First)
                : match.Position;
            var next = match.Position < text.Length ? Units.Decode(text, match.Position, isFinal) : default;
            if (match.Count == close.Length && (fence.CloseBefore.AllowsAnything || (next.Length == 0 ? isFinal : fence.CloseBefore.Allows(next.Value))))
            {
                match.Walk(MatchStep.Body, fence.Suffix, match.Position);
                return true;
            }

            if (next.Length == 0)
            {
                match.Step = isFinal ? MatchStep.Unterminated : match.Step;
                return isFinal;
            }

            (match.Count, match.Position) = (close.Advance(match.Count, next.Value), match.Position + next.Length);
        }
    }
}
