using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Attributes;

/// <summary>One value given to an attribute. Each item of an array is one.</summary>
/// <param name="Name">The parameter's name, or the property's.</param>
/// <param name="Constant">The value.</param>
/// <param name="Syntax">The expression, if it was written.</param>
/// <param name="Whole">The argument with its name.</param>
internal sealed record AttributeArgument(string Name, TypedConstant Constant, ExpressionSyntax? Syntax, SyntaxNode? Whole = null)
{
    /// <summary>
    /// The value; null also if it is no constant yet. The generated types do not exist while the generator runs,
    /// so <c>nameof(TokenKind.Word)</c> is read from its syntax.
    /// </summary>
    public object? Value => Syntax is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" }, ArgumentList.Arguments: [var named] }
        ? named.GetLastToken().ValueText
        : Syntax is LiteralExpressionSyntax { Token.Value: string text } ? text
        : Constant.Kind is TypedConstantKind.Error or TypedConstantKind.Array ? null : Constant.Value;

    /// <summary>The items of a property's array; null for any other value.</summary>
    public List<AttributeArgument>? Items => Constant is { Kind: TypedConstantKind.Array, IsNull: false, Values: var values } && (Syntax is null ? [] : ItemsOf(Syntax)) is var written
        ? [.. values.Select((value, index) => new AttributeArgument(Name, value, written.ElementAtOrDefault(index)))]
        : null;

    public bool IsUnreadable => Value is null or IErrorTypeSymbol && !(Constant.IsNull && Constant.Kind != TypedConstantKind.Error);

    /// <summary>The constructor's arguments in the order of its parameters, without the optional ones that are null.</summary>
    public static IEnumerable<AttributeArgument> Positional(AttributeData attribute, IMethodSymbol constructor, AttributeSyntax syntax)
    {
        var written = syntax.ArgumentList?.Arguments.Where(each => each.NameEquals is null).ToList() ?? [];
        foreach (var (parameter, constant) in constructor.Parameters.Zip(attribute.ConstructorArguments, (left, right) => (left, right)))
        {
            var own = written
                .Where((each, index) => each.NameColon is { } label
                    ? label.Name.Identifier.ValueText == parameter.Name
                    : index == parameter.Ordinal || (parameter.IsParams && index > parameter.Ordinal))
                .Select(each => each.Expression)
                .ToList();
            var items = own is [var array] ? ItemsOf(array) : own;
            if (constant is { Kind: TypedConstantKind.Array, IsNull: false } || (parameter.IsParams && constant.Kind != TypedConstantKind.Array))
            {
                // One item that is no constant yet may take the whole array with it, so the syntax says how many there are.
                var values = constant.Kind == TypedConstantKind.Array ? constant.Values.ToList() : [];
                for (int i = 0; i < Math.Max(values.Count, items.Count); i++)
                {
                    yield return new(parameter.Name, values.Count >= items.Count ? values[i] : default, items.ElementAtOrDefault(i));
                }
            }
            else if (new AttributeArgument(parameter.Name, constant, own.FirstOrDefault()) is var argument && (!parameter.IsOptional || argument.IsGiven))
            {
                yield return argument;
            }
        }
    }

    /// <summary>The properties that are set to something other than null, in source order.</summary>
    public static IEnumerable<AttributeArgument> Named(AttributeData attribute, AttributeSyntax syntax) =>
        from pair in attribute.NamedArguments
        let written = syntax.ArgumentList?.Arguments.FirstOrDefault(each => each.NameEquals?.Name.Identifier.ValueText == pair.Key)
        let argument = new AttributeArgument(pair.Key, pair.Value, written?.Expression, written)
        where argument.IsGiven
        select argument;

    private bool IsGiven => Value is not null || IsUnreadable;

    private static List<ExpressionSyntax> ItemsOf(ExpressionSyntax expression) => expression switch
    {
        ArrayCreationExpressionSyntax { Initializer: { } items } => [.. items.Expressions],
        ImplicitArrayCreationExpressionSyntax array => [.. array.Initializer.Expressions],
        CollectionExpressionSyntax collection => [.. collection.Elements.OfType<ExpressionElementSyntax>().Select(each => each.Expression)],
        _ => [expression],
    };
}
