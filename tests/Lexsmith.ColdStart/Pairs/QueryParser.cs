using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Lexsmith.ColdStart.Pairs;

/// <summary>A node of a syntax tree. Its children are a linked list, with the last one first.</summary>
internal sealed class Node(string text, (int Line, int Column) place)
{
    public string Text { get; } = text;

    public (int Line, int Column) Place { get; } = place;

    public Node LastChild { get; private set; }

    public Node Previous { get; private set; }

    public Node With(Node child)
    {
        (child.Previous, LastChild) = (LastChild, child);
        return this;
    }
}

/// <summary>Parses GraphQL's operations and fragments by recursive descent. The JIT compiles it anew for each lexer.</summary>
internal ref struct QueryParser<TTokens>(TTokens tokens, bool keepsPlaces)
    where TTokens : IQueryTokens, allows ref struct
{
    [SuppressMessage("Style", "IDE0044", Justification = "If it were readonly, each call would advance a copy.")]
    private TTokens _tokens = tokens;
    private long _checksum;

    /// <summary>Builds the tree, and gives the checksum of its nodes.</summary>
    public long ParseAndSum()
    {
        var document = new Node("document", default);
        while (_tokens.Kind != QueryKind.EndOfInput)
        {
            document.With(_tokens.Kind == QueryKind.OpenBrace ? Selections() : Definition());
        }

        return _checksum;
    }

    private Node Definition()
    {
        var definition = Name();
        if (_tokens.Kind == QueryKind.Name)
        {
            definition.With(Name());
        }

        if (Accept(QueryKind.OpenParen))
        {
            while (!Accept(QueryKind.CloseParen))
            {
                definition.With(VariableDefinition());
            }
        }

        return WithDirectives(WithCondition(definition)).With(Selections());
    }

    private Node VariableDefinition()
    {
        var variable = Take(QueryKind.Dollar, "variable").With(Name());
        Expect(QueryKind.Colon);
        variable.With(Type());
        return WithDirectives(Accept(QueryKind.Equal) ? variable.With(Value()) : variable);
    }

    private Node Type()
    {
        Node type;
        if (_tokens.Kind == QueryKind.OpenBracket)
        {
            type = Take(QueryKind.OpenBracket, "list").With(Type());
            Expect(QueryKind.CloseBracket);
        }
        else
        {
            type = Name();
        }

        return _tokens.Kind == QueryKind.Bang ? Take(QueryKind.Bang, "required").With(type) : type;
    }

    private Node Selections()
    {
        var selections = Take(QueryKind.OpenBrace, "selections");
        while (!Accept(QueryKind.CloseBrace))
        {
            var selection = WithDirectives(_tokens.Kind == QueryKind.Spread ? Spread() : Field());
            selections.With(_tokens.Kind == QueryKind.OpenBrace ? selection.With(Selections()) : selection);
        }

        return selections;
    }

    private Node Spread()
    {
        var spread = WithCondition(Take(QueryKind.Spread, "spread"));
        return spread.LastChild is null && _tokens.Kind == QueryKind.Name ? spread.With(Name()) : spread;
    }

    private Node Field()
    {
        var nameOrAlias = Name();
        return WithArguments(Accept(QueryKind.Colon) ? Name().With(nameOrAlias) : nameOrAlias);
    }

    private Node Value() => _tokens.Kind switch
    {
        QueryKind.Dollar => Take(QueryKind.Dollar, "variable").With(Name()),
        QueryKind.String or QueryKind.BlockString => Take(_tokens.Kind, _tokens.Value),
        QueryKind.Integer or QueryKind.Float => Take(_tokens.Kind, Encoding.UTF8.GetString(_tokens.Text)),
        QueryKind.OpenBrace => WithMembers(Take(QueryKind.OpenBrace, "object"), QueryKind.CloseBrace),
        QueryKind.OpenBracket => List(),
        _ => Name(),
    };

    private Node List()
    {
        var list = Take(QueryKind.OpenBracket, "list");
        while (!Accept(QueryKind.CloseBracket))
        {
            list.With(Value());
        }

        return list;
    }

    private Node WithCondition(Node node) =>
        _tokens.Kind == QueryKind.Name && _tokens.Text.SequenceEqual("on"u8) ? node.With(Take(QueryKind.Name, "on").With(Name())) : node;

    private Node WithArguments(Node node) => Accept(QueryKind.OpenParen) ? WithMembers(node, QueryKind.CloseParen) : node;

    private Node WithMembers(Node node, QueryKind close)
    {
        while (!Accept(close))
        {
            var name = Name();
            Expect(QueryKind.Colon);
            node.With(name.With(Value()));
        }

        return node;
    }

    private Node WithDirectives(Node node)
    {
        while (Accept(QueryKind.At))
        {
            node.With(WithArguments(Name()));
        }

        return node;
    }

    private Node Name() => Take(QueryKind.Name, Encoding.UTF8.GetString(_tokens.Text));

    private Node Take(QueryKind kind, string text)
    {
        var node = new Node(text, keepsPlaces ? _tokens.Place : default);
        Expect(kind);
        _checksum = (_checksum * 31) + node.Text.Length + node.Place.Line + node.Place.Column;
        return node;
    }

    private void Expect(QueryKind kind)
    {
        if (!Accept(kind))
        {
            throw new FormatException($"{_tokens.Place}: expected {kind}.");
        }
    }

    private bool Accept(QueryKind kind)
    {
        if (_tokens.Kind != kind)
        {
            return false;
        }

        _tokens.Advance();
        return true;
    }
}
