using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Looks up dotted names without a position in source, which a spec file does not have.</summary>
internal static class Namespaces
{
    /// <summary>The namespace of this name in the project or its references.</summary>
    public static INamespaceSymbol? Find(Compilation compilation, string name) =>
        FindMembers(compilation.GlobalNamespace, name).OfType<INamespaceSymbol>().FirstOrDefault();

    /// <summary>The types and namespaces that a dotted name can stand for inside <paramref name="scope"/>.</summary>
    public static IEnumerable<INamespaceOrTypeSymbol> FindMembers(INamespaceOrTypeSymbol scope, string name) => name
        .Split(['.'], StringSplitOptions.RemoveEmptyEntries)
        .Aggregate(
            Enumerable.Repeat(scope, 1),
            (found, part) => found.SelectMany(each => each.GetMembers(part.TrimStart('@'))).OfType<INamespaceOrTypeSymbol>());
}
