using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;
using Microsoft.CodeAnalysis;

namespace Lexsmith.Generator.Binding;

/// <summary>Checks the methods that <c>convert</c> options name.</summary>
internal static class ConverterBinder
{
    public static void Check(PlannedLexer lexer, INamedTypeSymbol? type, List<SpecDiagnostic> diagnostics)
    {
        foreach (string name in lexer.Compiled.Grammar.ListConverters())
        {
            var members = type?.GetMembers(name).ToList() ?? [];
            if (!members.Exists(IsConverter))
            {
                string shape = $"private static string {Escape.Identifier(name)}(string value) {{ ... }}";
                string message = members.Count == 0
                    ? $"The lexer's class has no method '{name}'. Add to a partial part of it: {shape}"
                    : $"'{name}' has the wrong shape for 'convert'. Write: {shape}";
                diagnostics.Add(ValueProblems.MissingConverter.At(lexer.Build.FindOption(ValueFamily.Convert.Name, name), message));
            }
        }
    }

    private static bool IsConverter(ISymbol member) => member is IMethodSymbol
    {
        IsStatic: true,
        Arity: 0,
        RefKind: RefKind.None,
        ReturnType.SpecialType: SpecialType.System_String,
        Parameters: [{ RefKind: RefKind.None, Type.SpecialType: SpecialType.System_String }],
    };
}
