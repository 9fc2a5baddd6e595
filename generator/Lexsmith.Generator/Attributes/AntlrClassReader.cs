using System.Runtime.CompilerServices;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Compiler.Antlr.Classes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator.Attributes;

/// <summary>Reads a <c>[Lexer]</c> class whose other part ANTLR has generated.</summary>
internal static class AntlrClassReader
{
    // That part can have a megabyte, and seldom changes.
    private static readonly ConditionalWeakTable<SyntaxNode, GeneratedClass> Known = new();

    /// <summary>Both are null for a class that has nothing to do with ANTLR's.</summary>
    public static (GeneratedClass? Class, string? Obstacle) Read(INamedTypeSymbol type, string? boundPath, bool hasRules, CancellationToken cancellation)
    {
        var (atn, derives) = (InitializerOf(type, "_serializedATN", cancellation), false);
        for (var each = type.BaseType; each is not null; each = each.BaseType)
        {
            derives |= each.Name == "LexsmithLexer" && each.ContainingNamespace.ToDisplayString() == "Lexsmith.Antlr";
        }

        return (atn, derives) switch
        {
            (null, false) => (null, null),
            (null, true) =>
                (null, $"ANTLR has generated no part of '{type.Name}'. Put [Lexer] on the generated lexer, in its namespace, not on its base class."),
            (_, false) =>
                (null, $"'{type.Name}' is ANTLR's class. Derive it, or its base class, from Lexsmith.Antlr.LexsmithLexer; or give this class another name."),
            _ when hasRules || (boundPath is not null && !AntlrReader.HasExtension(boundPath)) =>
                (null, $"'{type.Name}' is ANTLR's class, and takes its rules from ANTLR alone. Name its .g4 file, and give it no other rules or options."),
            _ => (Known.GetValue(atn, _ => ReadMembers(type, atn, cancellation)), null),
        };
    }

    private static GeneratedClass ReadMembers(INamedTypeSymbol type, SyntaxNode atn, CancellationToken cancellation)
    {
        var rules = InitializerOf(type, "ruleNames", cancellation)?.Expressions.Select(name => name.GetFirstToken().ValueText) ?? [];
        var constants = type.GetMembers().OfType<IFieldSymbol>().Where(field => field.ConstantValue is int && field.Locations[0].SourceTree == atn.SyntaxTree);
        return new(type.Name, atn.ToString(), new(rules), new(constants.Select(field => (field.Name, (int)field.ConstantValue!))));
    }

    private static InitializerExpressionSyntax? InitializerOf(INamedTypeSymbol type, string field, CancellationToken cancellation) => type.GetMembers(field)
        .SelectMany(member => member.DeclaringSyntaxReferences)
        .SelectMany(reference => reference.GetSyntax(cancellation).DescendantNodes().OfType<InitializerExpressionSyntax>())
        .FirstOrDefault();
}
