using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Lexsmith.Generator.Writers;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Finds the types of <c>as</c> options: from the lexer's class outwards, then in the framework's namespaces of values.</summary>
internal static class ValueTypeBinder
{
    private const string Global = "global::";

    private static readonly Dictionary<string, string> TypesOfKeywords = new()
    {
        ["bool"] = "Boolean",
        ["char"] = "Char",
        ["string"] = "String",
        ["sbyte"] = "SByte",
        ["byte"] = "Byte",
        ["short"] = "Int16",
        ["ushort"] = "UInt16",
        ["int"] = "Int32",
        ["uint"] = "UInt32",
        ["long"] = "Int64",
        ["ulong"] = "UInt64",
        ["nint"] = "IntPtr",
        ["nuint"] = "UIntPtr",
        ["float"] = "Single",
        ["double"] = "Double",
        ["decimal"] = "Decimal",
    };

    public static List<(string Written, string? FullName)> Bind(
        PlannedLexer lexer, INamedTypeSymbol? owner, string space, Compilation compilation, List<SpecDiagnostic> diagnostics)
    {
        var types = new List<(string, string?)>();
        foreach (string written in lexer.Compiled.Grammar.Rules.Select(rule => rule.ValueType).OfType<string>().Distinct())
        {
            var type = Find(written, owner, space, compilation);
            var mistake = type is null
                ? (HostProblems.UnknownValueType, $"There is no type '{written}' in the lexer's namespace or in System. Check its spelling, or write it with its namespace.")
                : Check(type, written, lexer, owner, compilation);
            if (mistake is var (problem, message))
            {
                diagnostics.Add(problem.At(lexer.Build.FindOption("as", written), message));
            }

            types.Add((written, mistake is null ? type?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) : null));
        }

        return types;
    }

    private static INamedTypeSymbol? Find(string written, INamedTypeSymbol? owner, string space, Compilation compilation)
    {
        written = TypesOfKeywords.TryGetValue(written, out string? builtIn) ? $"{Global}System.{builtIn}" : written;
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

    private static (Problem Problem, string Message)? Check(INamedTypeSymbol type, string written, PlannedLexer lexer, INamedTypeSymbol? owner, Compilation compilation)
    {
        bool isBuiltIn = type.ContainingNamespace.Name == "System" && TypesOfKeywords.ContainsValue(type.Name);
        if (!isBuiltIn && !type.AllInterfaces.Any(each => each.Name == "ISpanParsable"))
        {
            return (HostProblems.UnparsableValueType, $"'{written}' cannot be parsed: it is no built-in type, and does not implement ISpanParsable<{type.Name}>.");
        }

        return null;
    }
}
