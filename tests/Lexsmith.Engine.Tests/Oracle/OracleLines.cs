namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>The oracle's <c>indent</c>.</summary>
internal sealed class OracleLines(string text)
{
    private readonly Stack<int> _levels = new([0]);
    private int _lineStart;
    private bool _hasToken;

    /// <summary>Gives the token, after the empty ones that come before it.</summary>
    public IEnumerable<ExpectedToken> Pass(ExpectedToken token, int end, bool opensNoLine, bool endsLine)
    {
        if (endsLine)
        {
            token = token with { IsTrivia = token.IsTrivia || !_hasToken };
            (_lineStart, _hasToken) = (end, false);
        }
        else if (!_hasToken && !token.IsTrivia && !opensNoLine)
        {
            _hasToken = true;
            return [.. MoveTo(OracleBlock.WidthOf(text[_lineStart..end])), token];
        }

        return [token];
    }

    public IEnumerable<ExpectedToken> Finish() => _hasToken ? [Empty("NewLine"), .. MoveTo(0)] : MoveTo(0);

    private static ExpectedToken Empty(string kind) => new(kind, "", IsTrivia: false);

    private List<ExpectedToken> MoveTo(int width)
    {
        if (width > _levels.Peek())
        {
            _levels.Push(width);
            return [Empty("Indent")];
        }

        var tokens = new List<ExpectedToken>();
        for (; width < _levels.Peek(); _levels.Pop())
        {
            tokens.Add(Empty("Dedent"));
        }

        return width == _levels.Peek() ? tokens : [.. tokens, Empty("Error")];
    }
}
