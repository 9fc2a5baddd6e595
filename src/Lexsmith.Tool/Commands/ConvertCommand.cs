using System.CommandLine;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Dynamic.Compiling;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith convert</c>.</summary>
internal static class ConvertCommand
{
    public static Command Create()
    {
        var grammar = new Argument<string>("GRAMMAR") { Description = "An ANTLR lexer grammar or combined grammar (.g4)." };
        var library = new Option<string>("--lib") { Description = "A further folder with the grammars that it imports.", HelpName = "FOLDER" };
        var command = new Command("convert", "Write an ANTLR grammar as a .tokens file that gives the same tokens.") { grammar, library };
        command.SetAction(parsed => (int)Run(parsed.GetRequiredValue(grammar), parsed.GetValue(library)));
        return command;
    }

    /// <summary>A grammar with refused rules is still written, since the file is the place to fill them in.</summary>
    private static ExitCode Run(string path, string? library)
    {
        if (!AntlrReader.HasExtension(path))
        {
            throw new UsageException($"{path}: is no ANTLR grammar, whose name ends in '{AntlrReader.Extension}'");
        }

        var files = new SpecFiles();
        (SpecFile?, string?) Open(string import) =>
            files.Open(library is not null && !File.Exists(import) && Path.Combine(library, Path.GetFileName(import)) is var other && File.Exists(other) ? other : import);

        var compilation = new SpecCompilation(files.ReadRoot(path), Open);
        foreach (var diagnostic in compilation.Lexer.Diagnostics)
        {
            DiagnosticPrinter.Print(Output.Error, compilation.Locate(diagnostic), compilation.FileOf(diagnostic.Place).Text);
        }

        Output.Error.Flush();
        Output.Standard.Write(SpecText.Print(compilation.Sources));
        return compilation.Lexer.HasErrors ? ExitCode.Errors : ExitCode.Success;
    }
}
