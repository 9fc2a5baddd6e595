using System.CommandLine;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith generate</c>.</summary>
internal static class GenerateCommand
{
    public static Command Create()
    {
        var spec = LexsmithCommand.SpecArgument();
        var name = new Option<string>("--name") { Description = "The class, in place of the spec's 'lexer' or, without that, the file's name." };
        var space = new Option<string>("--namespace") { Description = "The namespace, in place of the spec's 'namespace' or, without that, the global one." };
        var command = new Command("generate", "Write the C# that the generator would, for hosts without source generators.") { spec, name, space };
        command.SetAction(parsed => (int)LoadedSpec.Use(parsed.GetRequiredValue(spec), loaded =>
        {
            var className = parsed.GetValue(name) ?? loaded.Lexer.Name ?? StandaloneCode.ClassNameOf(loaded.Root.Name) ?? "";
            var (code, mistake) = StandaloneCode.Write(loaded.Lexer, className, parsed.GetValue(space) ?? loaded.Lexer.Namespace ?? "", "Pass another with --name");
            Output.Standard.Write(code ?? throw new UsageException(mistake!));
            return ExitCode.Success;
        }));
        return command;
    }
}
