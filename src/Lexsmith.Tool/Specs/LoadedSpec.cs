using Lexsmith.Compiler;
using Lexsmith.Compiler.Specs;
using Lexsmith.Dynamic.Compiling;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Specs;

/// <summary>A spec that the command line names, compiled.</summary>
internal sealed class LoadedSpec
{
    private readonly SpecCompilation _compilation;

    /// <param name="spec">A path, or a ready-made spec's name.</param>
    /// <param name="files">Keeps what was read, for a caller that watches it.</param>
    public LoadedSpec(string spec, SpecFiles? files = null)
    {
        files ??= new SpecFiles();
        _compilation = new(files.ReadRoot(spec), files.Open);
    }

    public SpecFile Root => _compilation.Root;

    public SpecSources Sources => _compilation.Sources;

    public CompiledLexer Lexer => _compilation.Lexer;

    /// <summary>Shows a spec's diagnostics on standard error, and goes on with it unless one is an error.</summary>
    public static ExitCode Use(string spec, Func<LoadedSpec, ExitCode> use, SpecFiles? files = null)
    {
        var loaded = new LoadedSpec(spec, files);
        if (loaded.Root.Document.Kind == DocumentKind.AntlrVocabulary)
        {
            throw new UsageException($"{spec}: is a vocabulary file of ANTLR's, not a spec");
        }

        loaded.ShowDiagnostics(Output.Error);
        return loaded.Lexer.HasErrors ? ExitCode.Errors : use(loaded);
    }

    public void ShowDiagnostics(Output output)
    {
        foreach (var diagnostic in Lexer.Diagnostics)
        {
            DiagnosticPrinter.Print(output, _compilation.Locate(diagnostic), diagnostic.Place.Statement >= 0 ? _compilation.FileOf(diagnostic.Place).Text : null);
        }

        output.Flush();
    }

    /// <summary>Gives the lexer to scan with, and tells the user if its tokens may not be those of the generated one.</summary>
    public InspectedLexer Start()
    {
        var lexer = new InspectedLexer(_compilation);
        if (lexer.Caveat is { } caveat)
        {
            Output.Tell(caveat, Style.Yellow);
        }

        return lexer;
    }
}
