using Lexsmith.Compiler.Writers;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Finds a type that a spec names: from the lexer's class outwards, then in the framework's namespaces of values.</summary>
internal static class TypeFinder
{
    private const string Global = "global::";

    public static INamedTypeSymbol? Find(string written, INamedTypeSymbol? owner, string space, Compilation compilation)
    {
        written = Names.BuiltInTypes.TryGetValue(written, out string? builtIn) ? $"{Global}System.{builtIn}" : written;
        bool isFull = written.StartsWith(Global, StringComparison.Ordinal);
        var scopes = isFull ? [compilation.GlobalNamespace] : Scopes(owner, space, compilation);
        return scopes
            .SelectMany(scope => Namespaces.FindMembers(scope, written.Substring(isFull ? Global.Length : 0)))
            .OfType<INamedTypeSymbol>()
            .FirstOrDefault(type => type.Arity == 0 && compilation.IsSymbolAccessibleWithin(type, owner ?? (ISymbol)compilation.Assembly));
    }

    private static IEnumerable<INamespaceOrTypeSymbol> Scopes(INamedTypeSymbol? owner, string space, Compilation compilation)
    {
        for (var type = owner; type is not null; type = type.ContainingType)
        {
            yield return type;
        }

        string[] parts = space.Split('.');
        var outwards = Enumerable.Range(0, parts.Length + 1).Select(dropped => string.Join(".", parts.Take(parts.Length - dropped)));
        foreach (string name in outwards.Concat(Names.ValueNamespaces))
        {
            if (Namespaces.Find(compilation, name) is { } found)
            {
                yield return found;
            }
        }
    }
}
