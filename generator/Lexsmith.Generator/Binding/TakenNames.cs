using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Binding;

/// <summary>Finds the names that a new generated member would take from the user's code, for <see cref="LexerModel.IsFree"/>.</summary>
internal static class TakenNames
{
    public static IEnumerable<string> Of(INamedTypeSymbol? type, string className, Compilation compilation, CancellationToken cancellation)
    {
        var imported = AmbiguousWhenImported(className, compilation, cancellation);
        return type is null ? imported : Declared(type).Concat(HiddenInParts(type, compilation, cancellation)).Concat(imported).Distinct();
    }

    private static IEnumerable<string> Declared(INamedTypeSymbol type) => type.GetMembers().Select(member => member.Name).Concat(
        from nested in type.GetTypeMembers()
        where Names.Members.Contains(nested.Name)
        from member in nested.GetMembers()
        select $"{nested.Name}.{member.Name}");

    /// <summary>A generated member would hide whatever else a part means by its name: an inherited member, an outer type, a using.</summary>
    private static IEnumerable<string> HiddenInParts(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) => Inherited(type).Intersect(Names.LaterMembers).Concat(
        from reference in type.DeclaringSyntaxReferences
        let part = reference.GetSyntax(cancellation) as TypeDeclarationSyntax
        where part is { Members.Count: > 0 }
        let model = compilation.GetSemanticModel(part.SyntaxTree)
        from name in Names.LaterMembers
        where !model.LookupSymbols(part.OpenBraceToken.Span.End, name: name).IsEmpty
        select name);

    private static IEnumerable<string> Inherited(INamedTypeSymbol type) => type.BaseType is { } parent ? parent.MemberNames.Concat(Inherited(parent)) : [];

    /// <summary>Under <c>using static</c>, a generated member would compete with a type of the project that has its name.</summary>
    private static List<string> AmbiguousWhenImported(string className, Compilation compilation, CancellationToken cancellation)
    {
        var namesakes = Names.LaterMembers.Where(name => compilation.ContainsSymbolsWithName(name, SymbolFilter.Type, cancellation)).ToList();
        var imports =
            from tree in compilation.SyntaxTrees
            from directive in tree.GetRoot(cancellation).DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax).OfType<UsingDirectiveSyntax>()
            where directive.StaticKeyword.IsKind(SyntaxKind.StaticKeyword) && directive.NamespaceOrType.GetLastToken().ValueText == className
            select directive;
        return namesakes.Count > 0 && imports.Any() ? namesakes : [];
    }
}
