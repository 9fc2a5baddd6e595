using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Embedded;

/// <summary>
/// Puts all code into <c>unchecked</c>. The run time's hashes and range tests let integers wrap around, the user's project may set
/// <c>CheckForOverflowUnderflow</c>, and C# has no directive that undoes that for a file.
/// </summary>
internal static class UncheckedContexts
{
    public static IEnumerable<TextChange> AddTo(SyntaxNode node) => node switch
    {
        AttributeListSyntax => [],
        BlockSyntax body => Surround(body, "{ unchecked ", " }"),
        ArrowExpressionClauseSyntax body when GivesNoValue(body.Parent) =>
            [new(body.ArrowToken.Span, "{ unchecked {"), new(new(body.GetLastToken().GetNextToken().Span.End, 0), " } }")],
        ArrowExpressionClauseSyntax body => AddToValue(body.Expression),
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax or PropertyDeclarationSyntax } initializer => AddToValue(initializer.Value),
        ArgumentSyntax { RefKindKeyword.RawKind: 0 } argumentOfBase => AddToValue(argumentOfBase.Expression),
        _ => node.ChildNodes().SelectMany(AddTo),
    };

    private static IEnumerable<TextChange> AddToValue(ExpressionSyntax value) => value switch
    {
        ThrowExpressionSyntax thrown => AddToValue(thrown.Expression),
        RefExpressionSyntax reference => AddToValue(reference.Expression),
        InitializerExpressionSyntax elements => elements.Expressions.SelectMany(AddToValue),
        _ => Surround(value, "unchecked(", ")"),
    };

    // The body of such a member must be a statement, which unchecked(...) is not.
    private static bool GivesNoValue(SyntaxNode? member) => member switch
    {
        MethodDeclarationSyntax method =>
            method.ReturnType.ToString() == "void" || (method.Modifiers.Any(SyntaxKind.AsyncKeyword) && method.ReturnType is not GenericNameSyntax),
        AccessorDeclarationSyntax accessor => !accessor.IsKind(SyntaxKind.GetAccessorDeclaration),
        _ => member is ConstructorDeclarationSyntax or DestructorDeclarationSyntax,
    };

    private static TextChange[] Surround(SyntaxNode node, string before, string after) =>
        [new(new(node.SpanStart, 0), before), new(new(node.Span.End, 0), after)];
}
