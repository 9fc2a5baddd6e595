using System.Text;
using Lexsmith.Matching.Plain;
using Lexsmith.Tables;

namespace Lexsmith.Values;

/// <summary>One pass over a text that replaces parts of it, from left to right. It allocates nothing until it replaces something.</summary>
/// <param name="text">The text to rewrite.</param>
/// <param name="traced">An offset in the result whose <see cref="Origin"/> is wanted, to place a later pass's fault.</param>
internal ref struct Rewrite(ReadOnlySpan<char> text, int traced = -1)
{
    private readonly int _traced = traced;
    private StringBuilder? _result;
    private WalkMemo? _failures;
    private int _copied;

    public ReadOnlySpan<char> Text { get; } = text;

    public ValueFault? Fault { readonly get; private set; }

    /// <summary>The offset in the text from which the traced one came.</summary>
    public int Origin { readonly get; private set; } = traced;

    /// <summary>How many units <see cref="Walk"/> has read, counting each time. Tests watch it to prove a pass linear.</summary>
    public long Steps { readonly get; private set; }

    /// <summary>Looks for the longest match at a position.</summary>
    public DfaWalk Walk(Dfa dfa, int state, int start)
    {
        var walk = new DfaWalk(state, start);
        walk.Run(dfa, Text, isFinal: true, _failures);
        Steps += walk.Position - start;

        // Walks that read far and find nothing would make the pass quadratic, so from the first such on they are remembered.
        _failures ??= walk.Position - walk.AcceptEnd > WalkMemo.Spacing ? new WalkMemo() : null;
        return walk;
    }

    public void Replace(int start, int end, string replacement)
    {
        var result = CopyUpTo(start);
        if (_traced >= result.Length)
        {
            var past = _traced - result.Length - replacement.Length;
            Origin = past < 0 ? start : end + past;
        }

        result.Append(replacement);
        _copied = end;
    }

    public void Fail(int offset, string reason) => Fault ??= new(offset, reason);

    /// <summary>The result; null if nothing was replaced.</summary>
    public string? Finish() => _result is null ? null : CopyUpTo(Text.Length).ToString();

    private StringBuilder CopyUpTo(int end)
    {
        _result ??= new StringBuilder(Text.Length);
#if NET
        return _result.Append(Text[_copied..end]);
#else
        return _result.Append(Text[_copied..end].ToString());
#endif
    }
}
