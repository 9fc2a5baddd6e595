using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Attributes;

/// <summary>Reads a <c>[Lexer]</c> class into the model that a file is read into. It runs on every edit, so it only copies values.</summary>
internal static class LexerClassReader
{
    public static AttributedClass Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        var declaration = (TypeDeclarationSyntax)context.TargetNode;
        string className = MetadataNameOf(context.TargetSymbol);

        // The document stands beside the source file, so that its imports are relative to that.
        var whole = new Place(SpecPath.Resolve(declaration.SyntaxTree.FilePath, className), Statement: -1);
        var lexer = context.Attributes[0];
        string? boundPath = lexer.ConstructorArguments is [var argument] ? argument.Value as string ?? "" : null;
        var boundPathSyntax = (lexer.ApplicationSyntaxReference?.GetSyntax(cancellation) as AttributeSyntax)?.ArgumentList?.Arguments.FirstOrDefault();

        var (statements, mistakes) = Faults.Catch(whole, () => ReadStatements(context.TargetSymbol, whole, boundPath, cancellation), fault => ([], [fault]), cancellation);
        var document = new SpecDocument(whole.Document, new(statements.Select(each => each.ToStatement())))
        {
            Kind = DocumentKind.Attributes,
            SyntaxDiagnostics = new(mistakes),
        };
        var (antlr, obstacle) = AntlrClassReader.Read((INamedTypeSymbol)context.TargetSymbol, boundPath, hasRules: statements.Count > 0, cancellation);
        var origin = new LexerOrigin(document, className, boundPath) { AntlrClass = antlr, Obstacle = obstacle };
        return new(origin, declaration.Identifier.GetLocation(), boundPathSyntax?.Expression.GetLocation(), statements);
    }

    private static (List<AttributeStatement> Statements, List<SpecDiagnostic> Mistakes) ReadStatements(
        ISymbol type, Place whole, string? boundPath, CancellationToken cancellation)
    {
        var statements = type.GetAttributes().Select(attribute => AttributeReader.Read(attribute, cancellation)).OfType<AttributeStatement>()
            .OrderBy(statement => statement.Verb == Verbs.Lexer)
            .ToList();
        bool mayGetRulesElsewhere = boundPath is not null || statements.Any(each => each.Verb == Verbs.Import);
        var mistakes = new List<SpecDiagnostic>();
        for (int i = 0; i < statements.Count; i++)
        {
            var (statement, place) = (statements[i], whole with { Statement = i });
            if (statement.Mistake is var (part, message))
            {
                mistakes.Add(HostProblems.BadArgument.At(place with { Part = part }, message));
            }

            if (i > 0 && statement.Verb != Verbs.Lexer && statement.Declaration != statements[i - 1].Declaration)
            {
                mistakes.Add(HostProblems.ScatteredRules.At(
                    place,
                    $"Rules count in source order, and the parts of a partial class have none. Put all the rules of '{type.Name}' on one part."));
            }

            if (!mayGetRulesElsewhere && EmptyModeOf(statement, statements) is { } mode)
            {
                mistakes.Add(HostProblems.EmptyMode.At(
                    place,
                    $"No rule is in mode '{mode}'. A rule does not join a mode by standing after [Mode]: give it Mode = \"{mode}\"."));
            }
        }

        return (statements, mistakes);
    }

    // In a file the rules below a mode belong to it. Attributes written that way would all be in Main without a word.
    private static string? EmptyModeOf(AttributeStatement statement, List<AttributeStatement> all) =>
        statement.Verb == Verbs.Mode && statement.TextOf(PartKind.Parent) is null && statement.TextOf(PartKind.Name) is { } mode
        && all.All(each => each.TextOf(PartKind.InMode) != mode)
            ? mode
            : null;

    private static string MetadataNameOf(ISymbol symbol) => symbol.ContainingSymbol switch
    {
        INamedTypeSymbol outer => $"{MetadataNameOf(outer)}+{symbol.MetadataName}",
        INamespaceSymbol { IsGlobalNamespace: false } outer => $"{MetadataNameOf(outer)}.{OwnName(symbol)}",
        _ => OwnName(symbol),
    };

    // A file-local type has a mangled name in metadata, which is no hint name.
    private static string OwnName(ISymbol symbol) => symbol is INamedTypeSymbol { IsFileLocal: true } ? symbol.Name : symbol.MetadataName;
}
