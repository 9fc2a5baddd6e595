using Lexsmith.Compiler.Specs;
using Lexsmith.Generator.Attributes;
using Lexsmith.Generator.Binding;
using Lexsmith.Generator.Files;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lexsmith.Generator;

/// <summary>
/// Generates a lexer for each <c>[Lexer]</c> class and each <c>.tokens</c> file with a <c>lexer</c> statement.
/// The costly steps, compiling and writing, see only plain values, so they run again only when their own spec changes.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class LexerGenerator : IIncrementalGenerator
{
    internal const string CompileStep = "Compile";
    internal const string WriteStep = "Write";

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var settings = context.AnalyzerConfigOptionsProvider.Select((options, _) => BuildSettings.From(options.GlobalOptions));
        var files = context.AdditionalTextsProvider.Where(text => SpecFile.HasExtension(text.Path)).Select(SpecFile.Read);
        var classes = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Lexsmith.LexerAttribute",
            (node, _) => node is TypeDeclarationSyntax,
            LexerClassReader.Read);

        var documents = files.Select((file, _) => file.Document);
        var library = documents.Collect().Combine(settings).Select((input, _) => new SpecLibrary(new(input.Left), input.Right.ProjectFolder));
        var declaring = documents.Combine(settings).Where(input => StrayFiles.GeneratesLexer(input.Left, input.Right));
        var fromFiles = Compile(declaring.Select((input, _) => new LexerOrigin(input.Left)), library);
        var fromClasses = Compile(classes.Select((each, _) => each.Origin), library);

        var plan = fromFiles.Combine(fromClasses).Combine(library).Combine(settings).Select((input, _) =>
        {
            var (((fileLexers, classLexers), specs), build) = input;
            return LexerPlan.Make([.. classLexers, .. fileLexers], specs, build);
        });

        // Binding runs on every edit, but only looks up a class, and its result is equal unless that class's outline changed.
        var bound = plan.SelectMany((each, _) => each.Lexers).Combine(context.CompilationProvider)
            .Select((input, cancellation) => LexerBinder.Bind(input.Left, input.Right, cancellation));
        var written = bound.Select(WrittenLexer.From).WithTrackingName(WriteStep);
        context.RegisterSourceOutput(written, (output, lexer) => lexer.AddTo(output));

        var found = written.SelectMany((lexer, _) => lexer.Diagnostics).Collect().Combine(plan.Select((each, _) => each.Diagnostics));
        var reporter = files.Collect().Combine(classes.Collect()).Combine(settings)
            .Select((input, _) => new DiagnosticReporter(input.Left.Left, input.Left.Right, input.Right.ManualFolder));
        var diagnostics = found.Combine(reporter).SelectMany((input, _) => input.Right.Locate([.. input.Left.Left, .. input.Left.Right]));
        context.RegisterSourceOutput(diagnostics, (output, diagnostic) => output.ReportDiagnostic(diagnostic));

        var polyfills = settings.Combine(context.CompilationProvider)
            .SelectMany((input, _) => input.Left.NeedsPolyfills ? Polyfills.FindMissing(input.Right) : []);
        context.RegisterSourceOutput(polyfills, Polyfills.Write);
    }

    private static IncrementalValueProvider<EquatableList<LexerBuild>> Compile(
        IncrementalValuesProvider<LexerOrigin> origins, IncrementalValueProvider<SpecLibrary> library) => origins
        .Combine(library)
        .Select((input, cancellation) => LexerRequest.Gather(input.Left, input.Right, cancellation))
        .Select(LexerBuild.Compile).WithTrackingName(CompileStep)
        .Collect()
        .Select((builds, _) => new EquatableList<LexerBuild>(builds));
}
