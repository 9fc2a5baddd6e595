using System.CommandLine;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith check</c>.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var specs = new Argument<string[]>("SPEC") { Description = ".tokens files, ANTLR grammars (.g4), or names of ready-made specs.", Arity = ArgumentArity.OneOrMore };
        var command = new Command("check", "Show the errors and warnings that a build would.") { specs };
        command.SetAction(parsed => (int)parsed.GetRequiredValue(specs).Select(spec => UsageException.Report(() => Check(spec))).Max());
        return command;
    }

    private static ExitCode Check(string name)
    {
        var (spec, output) = (new LoadedSpec(name), Output.Standard);
        spec.ShowDiagnostics(output);
        if (output.IsTerminal && spec.Lexer.Diagnostics.Count == 0)
        {
            output.WriteLine($"{VisibleText.Of(name)}: no errors or warnings");
        }

        return spec.Lexer.HasErrors ? ExitCode.Errors : ExitCode.Success;
    }
}
