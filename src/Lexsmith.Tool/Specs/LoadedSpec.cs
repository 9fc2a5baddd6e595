using Lexsmith.Compiler;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Tables;
using Lexsmith.CompilerServices;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Specs;

/// <summary>A spec that the command line names, compiled.</summary>
internal sealed class LoadedSpec
{
    private readonly SpecFiles _files;

    /// <param name="spec">A path, or a ready-made spec's name.</param>
    /// <param name="files">Keeps what was read, for a caller that watches it.</param>
    public LoadedSpec(string spec, SpecFiles? files = null)
    {
        _files = files ?? new SpecFiles();
        Root = _files.ReadRoot(spec);
        Lexer = SpecCompiler.Compile(SpecSources.Gather([Root.Document], _files.Resolve));
    }

    public SpecFile Root { get; }

    public CompiledLexer Lexer { get; }

    /// <summary>The tables, loaded as generated code loads them.</summary>
    public LexerDefinition Definition => field ??= new(TableWriter.Join(Lexer.Tables));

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
            DiagnosticPrinter.Print(output, _files[diagnostic.Place.Document], diagnostic);
        }

        output.Flush();
    }

    public void TellOfCallbacks()
    {
        if (Lexer.Grammar.Callbacks.Count > 0)
        {
            Output.Tell($"callbacks do not run here, so the rules that call {string.Join(", ", Lexer.Grammar.Callbacks)} give their tokens as matched", Style.Yellow);
        }
    }
}
