using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Finds the types of <c>as</c> options: from the lexer's class outwards, then in the framework's namespaces of values.</summary>
internal static class ValueTypeBinder
{
    private const string Global = "global::";

    public static List<BoundType> Bind(
        PlannedLexer lexer, INamedTypeSymbol? owner, string space, Compilation compilation, List<SpecDiagnostic> diagnostics)
    {
        var types = new List<BoundType>();
        foreach (string written in lexer.Compiled.Grammar.Rules.Select(rule => rule.ValueType).OfType<string>().Distinct())
        {
            var type = Find(written, owner, space, compilation);
            var mistake = type is null
                ? (HostProblems.UnknownValueType, $"There is no type '{written}' in the lexer's namespace or in System. Check its spelling, or write it with its namespace.")
                : Check(type, written);
            if (mistake is var (problem, message))
            {
                diagnostics.Add(problem.At(lexer.Build.FindOption("as", written), message));
            }

            types.Add(new(written, mistake is null ? type?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) : null, IsPublic(type)));
        }

        return types;
    }

    private static bool IsPublic(INamedTypeSymbol? type) => type is null || (type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType));

    private static INamedTypeSymbol? Find(string written, INamedTypeSymbol? owner, string space, Compilation compilation)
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

    private static (Problem Problem, string Message)? Check(INamedTypeSymbol type, string written)
    {
        bool isBuiltIn = type.ContainingNamespace.Name == "System" && Names.BuiltInTypes.Values.Contains(type.Name);
        if (!isBuiltIn && !type.AllInterfaces.Any(each => each is { Name: "ISpanParsable", TypeArguments: [var parsed] } && SymbolEqualityComparer.Default.Equals(parsed, type)))
        {
            return (HostProblems.UnparsableValueType, $"'{written}' cannot be parsed: it is no built-in type, and does not implement ISpanParsable<{type.Name}>.");
        }

        return type.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected or Accessibility.ProtectedAndInternal
            ? (HostProblems.UnparsableValueType, $"'{written}' is private, so the lexer's tokens cannot give it out. Make it internal or public.")
            : null;
    }
}
