using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Binding;

/// <summary>Finds the names that already mean something in the user's parts of a lexer's class, for <see cref="LexerModel.IsFree"/>.</summary>
internal static class TakenNames
{
    public static IEnumerable<string> Of(INamedTypeSymbol? type, Compilation compilation, CancellationToken cancellation)
    {
        if (type is null)
        {
            return [];
        }

        var inNestedTypes =
            from nested in type.GetTypeMembers()
            where Names.Members.Contains(nested.Name)
            from member in nested.GetMembers()
            select $"{nested.Name}.{member.Name}";

        // A generated member would hide whatever else a part means by its name: an inherited member, an outer type, a using.
        var visible =
            from reference in type.DeclaringSyntaxReferences
            let part = reference.GetSyntax(cancellation) as TypeDeclarationSyntax
            where part is { Members.Count: > 0 }
            let model = compilation.GetSemanticModel(part.SyntaxTree)
            from name in Names.LaterMembers
            where !model.LookupSymbols(part.OpenBraceToken.Span.End, name: name).IsEmpty
            select name;
        var inherited = Bases(type).SelectMany(each => each.MemberNames).Intersect(Names.LaterMembers);
        return type.GetMembers().Select(member => member.Name).Concat(inNestedTypes).Concat(visible).Concat(inherited).Distinct();
    }

    private static IEnumerable<INamedTypeSymbol> Bases(INamedTypeSymbol type) => type.BaseType is { } parent ? Bases(parent).Prepend(parent) : [];
}
