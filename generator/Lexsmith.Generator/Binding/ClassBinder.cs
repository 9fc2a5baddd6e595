using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Binding;

/// <summary>Works out the declarations that a lexer's generated part needs in order to join the user's.</summary>
internal static class ClassBinder
{
    /// <summary>Null, with the reason among <paramref name="diagnostics"/>, if no generated part could compile.</summary>
    public static LexerClass? Bind(PlannedLexer lexer, INamedTypeSymbol? type, Compilation compilation, List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
    {
        var nesting = new List<INamedTypeSymbol>();
        for (var each = type; each is not null; each = each.ContainingType)
        {
            nesting.Insert(0, each);
        }

        string name = type?.Name ?? lexer.ClassName.Split('.', '+').Last();
        if (!lexer.IsForAntlrClass && Names.Members.Contains(name))
        {
            diagnostics.Add(HostProblems.ReservedName.At(lexer.Place, $"Every lexer has a member named '{name}', so its class cannot have that name. Write '{name}Lexer'."));
            return null;
        }

        if (!lexer.IsForAntlrClass
            && type?.GetMembers().FirstOrDefault(member => member is { Name: "Mode" or "TokenCategory" } and not INamedTypeSymbol { Arity: > 0 }) is { } clash)
        {
            diagnostics.Add(HostProblems.ReservedName.At(lexer.Place, $"Every lexer has an enum named '{clash.Name}', so its class cannot have a member of that name. Rename yours."));
            return null;
        }

        if (FindObstacle(lexer, nesting, compilation, cancellation) is { } obstacle)
        {
            diagnostics.Add(HostProblems.UnusableClass.At(lexer.Place, obstacle));
            return null;
        }

        if (lexer.IsEmbedded && type is not null && nesting.TrueForAll(IsExposed))
        {
            string message = "With Lexsmith.Embedded a lexer cannot be public, since the types that it gives are internal. "
                + $"Make '{name}' internal, or use the package Lexsmith.";
            diagnostics.Add(HostProblems.UnusableClass.At(lexer.Place, message));
            return null;
        }

        string outermost = lexer.ClassName.Split('+')[0];
        string space = outermost.Substring(0, Math.Max(0, outermost.LastIndexOf('.')));
        if (type is null)
        {
            return LexerClass.ForFile(space, name, lexer.IsInternal);
        }

        var declarations = nesting.ConvertAll(each => $"partial {KeywordOf(each)} {NameWithParameters(each)}");
        if (lexer.IsFromFile)
        {
            declarations[0] = AccessibilityOf(lexer, type, diagnostics) + declarations[0];
        }

        return new LexerClass(space, name, new(declarations), type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), NeedsSummary: lexer.IsFromFile);
    }

    /// <summary>Whether a part of the user's says how accessible a type is.</summary>
    public static bool StatesAccessibility(INamedTypeSymbol type) => ModifiersOf(type, CancellationToken.None).Any(SyntaxFacts.IsAccessibilityModifier);

    /// <summary>Whether another assembly sees a type, if it sees those around it.</summary>
    public static bool IsExposed(INamedTypeSymbol type) =>
        type.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    private static string? FindObstacle(PlannedLexer lexer, List<INamedTypeSymbol> nesting, Compilation compilation, CancellationToken cancellation)
    {
        if (!lexer.IsFromFile && (nesting.Count == 0 || nesting[0].IsFileLocal))
        {
            return "A file-local class cannot have a generated part. Take out its 'file' modifier.";
        }

        if (nesting.Find(each => !ModifiersOf(each, cancellation).Contains(SyntaxKind.PartialKeyword)) is { } whole)
        {
            return lexer.IsFromFile
                ? $"The project already has a type '{lexer.ClassName}'. Declare it as a partial class, or give the lexer another name."
                : $"The lexer is generated into '{whole.Name}', so declare it with 'partial'.";
        }

        return nesting.Count == 0 && Namespaces.Find(compilation, lexer.ClassName) is not null
            ? $"'{lexer.ClassName}' is a namespace. Give the lexer another name."
            : null;
    }

    // The user's part decides if it states an accessibility, as long as that does not expose what the spec hides.
    private static string AccessibilityOf(PlannedLexer lexer, INamedTypeSymbol type, List<SpecDiagnostic> diagnostics)
    {
        if (lexer.Compiled.IsInternal && type.DeclaredAccessibility == Accessibility.Public)
        {
            diagnostics.Add(HostProblems.UnusableClass.At(lexer.Place, $"The spec makes '{type.Name}' internal, but its part in C# is public. Take out one of the two."));
        }

        return StatesAccessibility(type) ? "" : lexer.IsInternal ? "internal " : "public ";
    }

    private static IEnumerable<SyntaxKind> ModifiersOf(INamedTypeSymbol type, CancellationToken cancellation) => type.DeclaringSyntaxReferences
        .Select(reference => reference.GetSyntax(cancellation))
        .OfType<TypeDeclarationSyntax>()
        .SelectMany(declaration => declaration.Modifiers.Select(modifier => modifier.Kind()));

    private static string KeywordOf(INamedTypeSymbol type) => (type.TypeKind, type.IsRecord) switch
    {
        (TypeKind.Interface, _) => "interface",
        (TypeKind.Struct, true) => "record struct",
        (TypeKind.Struct, false) => "struct",
        (_, true) => "record",
        _ => "class",
    };

    private static string NameWithParameters(INamedTypeSymbol type) => Escape.TypeName(type.Name)
        + (type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Escape.TypeName(parameter.Name)))}>");
}
