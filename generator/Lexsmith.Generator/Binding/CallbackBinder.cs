using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Binding;

/// <summary>Checks the methods that <c>call</c> options name.</summary>
internal static class CallbackBinder
{
    /// <summary>Returns the declarations that the user's partial methods lack.</summary>
    public static List<CallbackMethod> Bind(PlannedLexer lexer, INamedTypeSymbol? type, KindType kinds, List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
    {
        var called = lexer.Compiled.Grammar.Callbacks;
        string kindsName = (lexer.Compiled.KindType?.Text ?? kinds.Name).Split('.', ':').Last().TrimStart('@');
        foreach (string name in called)
        {
            if (Check(name, type?.GetMembers(name).ToList() ?? [], kindsName) is var (problem, message))
            {
                diagnostics.Add(problem.At(lexer.Build.FindOption("call", name), message));
            }
        }

        // After an error, a method may be one whose rule or name is what went wrong; without its declaration C# would complain too.
        bool hasErrors = lexer.Build.HasErrors || diagnostics.Count > 0;
        if (type is null || (called.Count == 0 && !hasErrors))
        {
            return [];
        }

        return
        [
            .. from method in type.GetMembers().OfType<IMethodSymbol>()
               where (called.Contains(method.Name) || (hasErrors && KindsNameOf(method) is not null)) && method is { IsPartialDefinition: false, Arity: 0 }
               let syntax = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation) as MethodDeclarationSyntax
               where syntax is not null && syntax.Modifiers.Any(SyntaxKind.PartialKeyword)
               select new CallbackMethod(
                   method.Name,
                   string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text).Append(NameOf(method.ReturnType))),
                   string.Join(", ", method.Parameters.Zip(syntax.ParameterList.Parameters, Declare))),
        ];
    }

    private static string NameOf(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    private static string Declare(IParameterSymbol parameter, ParameterSyntax syntax) =>
        string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text).Append(NameOf(parameter.Type)).Append(Escape.Identifier(parameter.Name)));

    private static (Problem Problem, string Message)? Check(string name, List<ISymbol> members, string kindsName)
    {
        string shape = $"private static partial void {Escape.Identifier(name)}(ref TokenMatch<{kindsName}, Mode> match) {{ ... }}";
        if (Names.Members.Contains(name))
        {
            return (HostProblems.ReservedName, $"Every lexer has a member named '{name}', so a callback cannot have that name. Write 'On{name}'.");
        }

        var fitting = members.OfType<IMethodSymbol>().Where(method => method.IsStatic && KindsNameOf(method) == kindsName).ToList();
        if (fitting.Exists(method => !method.IsPartialDefinition || method.PartialImplementationPart is not null))
        {
            return null;
        }

        return members.Count == 0 || fitting.Count > 0
            ? (HostProblems.MissingCallback, $"The lexer's class has no body for '{name}'. Add to a partial part of it: {shape}")
            : (HostProblems.WrongCallback, $"'{name}' has the wrong shape for a callback. Write: {shape}");
    }

    // TokenKind and Mode do not exist yet, so only their names can be checked. So it is with TokenMatch if a using is missing, which C# reports.
    private static string? KindsNameOf(IMethodSymbol method) => method is
    {
        ReturnsVoid: true,
        Arity: 0,
        Parameters: [{ RefKind: RefKind.Ref, Type: INamedTypeSymbol { Name: "TokenMatch", TypeArguments: [var kinds, { Name: "Mode" }] } }],
    } ? kinds.Name : null;
}
