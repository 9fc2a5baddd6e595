using System.CommandLine;
using Lexsmith.Compiler.Antlr;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith convert</c>.</summary>
internal static class ConvertCommand
{
    public static Command Create()
    {
        var grammar = new Argument<string>("GRAMMAR") { Description = "An ANTLR lexer grammar or combined grammar (.g4)." };
        var command = new Command("convert", "Write an ANTLR grammar as a .tokens file that gives the same tokens.") { grammar };
        command.SetAction(parsed => (int)Run(parsed.GetRequiredValue(grammar)));
        return command;
    }

    /// <summary>A grammar with refused rules is still written, since the file is the place to fill them in.</summary>
    private static ExitCode Run(string path)
    {
        if (!AntlrReader.HasExtension(path))
        {
            throw new UsageException($"{path}: is no ANTLR grammar, whose name ends in '{AntlrReader.Extension}'");
        }

        var loaded = new LoadedSpec(path);
        loaded.ShowDiagnostics(Output.Error);
        Output.Standard.Write(SpecText.Print(loaded.Sources));
        return loaded.Lexer.HasErrors ? ExitCode.Errors : ExitCode.Success;
    }
}
