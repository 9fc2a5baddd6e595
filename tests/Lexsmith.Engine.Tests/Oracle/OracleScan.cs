using System.Text.RegularExpressions;

namespace Lexsmith.Engine.Tests.Oracle;

/// <summary>One scan by the <see cref="BruteForceLexer"/>: all that follows from a match.</summary>
internal sealed class OracleScan(BruteForceLexer lexer, RandomSpec spec, string text)
{
    private readonly List<ExpectedToken> _tokens = [];
    private readonly Stack<OracleMode> _modes = new([spec.Modes[0]]);
    private readonly Queue<(OracleBlock Block, string Marker, int Width)> _blocks = [];
    private readonly Stack<(string M, string N)> _remembered = new([("", "")]);
    private readonly OracleLines _lines = new(text);
    private string _previousKind;
    private object _state;
    private int _tokenStart;
    private int _position;

    public List<ExpectedToken> Run()
    {
        while (_position < text.Length)
        {
            var mode = _modes.Peek();
            var (rule, offer) = lexer.BestOffer(mode, text, _position, _previousKind, _remembered.Peek());
            var (end, isClosed) = lexer.EndOf(rule, text, _position, offer);
            if (rule is null || !isClosed)
            {
                Add("Error", end, mode);
            }
            else if (Finish(rule, end, mode) && rule.Rank == Rank.NewLine)
            {
                TakeBlock();
            }
        }

        var (atEnd, isInsideToken) = (_modes.Peek().AllRules.FirstOrDefault(GivesTokenAtEnd), _tokenStart < text.Length);
        if (atEnd is not null)
        {
            ChangeModes(atEnd.Options);
        }

        if (isInsideToken)
        {
            Add(atEnd?.Kind ?? "Error", text.Length, _modes.Peek(), atEnd is { IsTrivia: true }, opensLine: atEnd?.Rank != Rank.NewLine);
        }
        else if (atEnd is not null)
        {
            _tokens.Add(new(atEnd.Kind, "", atEnd.IsTrivia));
        }

        var errors = (_modes.Any(mode => mode.IsUnclosed) && !(isInsideToken && atEnd is null) ? 1 : 0) + _blocks.Count(each => each.Block.Close is not null);
        return [.. _tokens, .. Enumerable.Repeat(new ExpectedToken("Error", "", IsTrivia: false), errors), .. _lines.Finish()];
    }

    private bool GivesTokenAtEnd(OracleRule rule) =>
        rule.Has("atend") && BruteForceLexer.MayStartAt(rule, text, text.Length, _previousKind) && !(rule.Rank == Rank.NewLine && _modes.Peek().HasIndent);

    /// <returns>Whether the match ended a token.</returns>
    private bool Finish(OracleRule rule, int end, OracleMode mode)
    {
        var plan = rule.Has($"call {RandomCallback.Name}") ? Call(end) : new RandomCallback();
        var (match, kind) = (text[_position..end], plan.Failure is not null ? "Error" : plan.Kind ?? rule.Kind);
        (end, _state) = (Math.Clamp(end + plan.Resize, _tokenStart + 1, text.Length), plan.State ?? _state);
        ChangeModes(plan.Failure is not null ? [] : plan.Changes ?? rule.Options);
        if (rule.Argument("remember") is { } name && Regex.Match(match, $@"\A(?:{rule.Offer.Text})\z").Groups[name].Value is var part)
        {
            _remembered.Push(name == "m" ? _remembered.Pop() with { M = part } : _remembered.Pop() with { N = part });
        }

        if (rule.Has("more"))
        {
            _position = end;
            return false;
        }

        if (rule.Block is { } block)
        {
            _blocks.Enqueue((block, Regex.Match(match, $@"\A(?:{rule.Offer.Text})\z").Groups["tag"].Value, OracleBlock.WidthOf(text[LineStart(end)..end])));
        }

        var isAsMatched = kind == rule.Kind && plan.Failure is null;
        Add(kind, end, mode, isAsMatched && rule.IsTrivia, isNewLine: isAsMatched && rule.Rank == Rank.NewLine);
        return true;
    }

    private RandomCallback Call(int end)
    {
        var (token, before) = (text[_tokenStart..end], RandomSpec.WithEmoji(text[LineStart(_tokenStart).._tokenStart]));
        var asks = RandomCallback.AsksForContext(token);
        return RandomCallback.Decide(token, end + 1 < text.Length ? text[end + 1] : -1, _state, asks ? before.Length + 1 : null, asks ? _previousKind ?? "EndOfInput" : null);
    }

    private void TakeBlock()
    {
        for (var start = _position; _position == start && start < text.Length && _blocks.TryDequeue(out var each);)
        {
            if (each.Block.Find(text, start, each.Marker, each.Width) is var (end, isClosed) && end > start)
            {
                Add(isClosed ? each.Block.Kind : "Error", end, _modes.Peek(), opensLine: !isClosed);
            }
        }
    }

    private void Add(string kind, int end, OracleMode mode, bool isTrivia = false, bool isNewLine = false, bool opensLine = true)
    {
        var token = new ExpectedToken(kind, text[_tokenStart..end], isTrivia);
        _tokens.AddRange(spec.Modes.Exists(each => each.HasIndent) ? _lines.Pass(token, end, isNewLine || !opensLine, isNewLine && mode.HasIndent) : [token]);
        _previousKind = isTrivia || (_previousKind is null && _tokens[^1].IsTrivia) ? _previousKind : kind;
        _tokenStart = _position = end;
    }

    private int LineStart(int position) => text.AsSpan(0, position).LastIndexOfAny('\r', '\n') + 1;

    private void ChangeModes(IEnumerable<string> options)
    {
        foreach (var words in options.Select(option => option.Split(' ')))
        {
            if (words[0] == "push")
            {
                _remembered.Push(_remembered.Peek());
            }
            else if (words[0] == "pop" && _modes.Count > 1)
            {
                _remembered.Pop();
            }

            if (words[0] == "goto" || (words[0] == "pop" && _modes.Count > 1))
            {
                _modes.Pop();
            }

            if (words[0] is "goto" or "push")
            {
                _modes.Push(spec.Modes.Find(mode => mode.Name == words[1]));
            }
        }
    }
}
