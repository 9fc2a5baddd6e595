using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Attributes;

/// <summary>The statement that one attribute stands for, with the syntax behind each of its parts.</summary>
internal sealed class AttributeStatement(Verb verb, AttributeSyntax attribute)
{
    private readonly List<(Part Part, SyntaxNode Syntax)> _parts = [(new Part(PartKind.Verb, verb.Name), attribute.Name)];

    public Verb Verb => verb;

    /// <summary>The part of the class that the attribute stands on.</summary>
    public SyntaxNode? Declaration => attribute.Parent?.Parent;

    /// <summary>The first thing wrong with the attribute that a file has no way to get wrong.</summary>
    public (int Part, string Message)? Mistake { get; private set; }

    public void Add(PartKind kind, string text, SyntaxNode? syntax) => _parts.Add((new Part(kind, text), syntax ?? attribute));

    public void Reject(SyntaxNode? syntax, string message)
    {
        Mistake ??= (_parts.Count, message);
        Add(PartKind.Unreadable, "", syntax);
    }

    public string? TextOf(PartKind kind) => _parts.Where(each => each.Part.Kind == kind).Select(each => each.Part.Text).FirstOrDefault();

    public bool HasArgument(PartKind kind) => _parts.TakeWhile(each => each.Part.Kind != PartKind.Option).Any(each => each.Part.Kind == kind);

    public Statement ToStatement() => new(new(_parts.Select(each => each.Part))) { IsBroken = Mistake is not null };

    public Location Locate(Place place)
    {
        if (place.Part < 0 || place.Part >= _parts.Count)
        {
            return attribute.GetLocation();
        }

        var (part, syntax) = _parts[place.Part];
        return place.Length >= 0 && syntax is LiteralExpressionSyntax literal && literal.Token.ValueText == part.Text
            && StringLiteralMap.Find(literal.Token, place.Offset, place.Length) is { } span
            ? Location.Create(syntax.SyntaxTree, span)
            : syntax.GetLocation();
    }
}
