using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Binds the types of <c>as</c> options, and checks that they can be parsed.</summary>
internal static class ValueTypeBinder
{
    public static List<BoundType> Bind(
        PlannedLexer lexer, INamedTypeSymbol? owner, string space, Compilation compilation, List<SpecDiagnostic> diagnostics)
    {
        var types = new List<BoundType>();
        foreach (string written in lexer.Compiled.Grammar.Rules.Select(rule => rule.ValueType).OfType<string>().Distinct())
        {
            var type = TypeFinder.Find(written, owner, space, compilation);
            var mistake = type is null
                ? (HostProblems.UnknownValueType, $"There is no type '{written}' in the lexer's namespace or in System. Check its spelling, or write it with its namespace.")
                : Check(type, written);
            if (mistake is var (problem, message))
            {
                diagnostics.Add(problem.At(lexer.Build.FindOption("as", written), message));
            }

            string? fullName = mistake is null ? type?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) : null;
            types.Add(new(written, fullName, IsPublic(type)) { NeedsParser = LacksParse(compilation) });
        }

        return types;
    }

    // .NET 7 has ISpanParsable, but gets the build of the run time for netstandard2.0, which cannot name it.
    private static bool LacksParse(Compilation compilation) =>
        compilation.GetTypeByMetadataName("Lexsmith.Tokens.TokenValue") is { } reader && reader.GetMembers("Parse").IsEmpty;

    private static bool IsPublic(INamedTypeSymbol? type) => type is null || (type.DeclaredAccessibility == Accessibility.Public && IsPublic(type.ContainingType));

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
