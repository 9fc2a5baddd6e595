using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexsmith.Generator.Binding;

/// <summary>Matches a compiled lexer with the user's code: its class, its enum of kinds, its callbacks and the types of its values.</summary>
internal static class LexerBinder
{
    public static BoundLexer Bind(PlannedLexer lexer, Compilation compilation, CancellationToken cancellation) => Faults.Catch(
        lexer.Place,
        () => BindClass(lexer, compilation, cancellation),
        fault => new BoundLexer(lexer, null, new([fault])),
        cancellation);

    private static BoundLexer BindClass(PlannedLexer lexer, Compilation compilation, CancellationToken cancellation)
    {
        if (compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp9 and var version })
        {
            string message = $"A lexer needs C# 9 or later, and this project uses {version.ToDisplayString()}. Add <LangVersion>9.0</LangVersion>, or a later one, to a PropertyGroup.";
            return new BoundLexer(lexer, null, new([HostProblems.OldLanguageVersion.At(lexer.Place, message)]));
        }

        lexer = lexer with { IsEmbedded = compilation.Assembly.GetTypeByMetadataName("Lexsmith.LexerAttribute") is not null };

        // A file's class need have no part in source.
        var type = compilation.Assembly.GetTypeByMetadataName(lexer.ClassName);
        var diagnostics = new List<SpecDiagnostic>();
        var lexerClass = ClassBinder.Bind(lexer, type, compilation, diagnostics, cancellation);
        if (lexer.IsForAntlrClass)
        {
            return new BoundLexer(lexer, lexerClass, new(diagnostics));
        }

        if (lexerClass is null || KindBinder.Bind(lexer, type, lexerClass, compilation, diagnostics) is not { } kinds)
        {
            return new BoundLexer(lexer, null, new(diagnostics));
        }

        var valueTypes = ValueTypeBinder.Bind(lexer, type, lexerClass.Namespace, compilation, diagnostics);
        ConverterBinder.Check(lexer, type, diagnostics);
        var callbacks = CallbackBinder.Bind(lexer, type, kinds, diagnostics, cancellation);
        return new BoundLexer(lexer, lexerClass, new(diagnostics))
        {
            Callbacks = new(callbacks),
            ValueTypes = new(valueTypes),
            Kinds = kinds,
        };
    }
}
