using System.CommandLine;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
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
            var className = parsed.GetValue(name) ?? loaded.Lexer.Name ?? NewCommand.ClassNameOf(loaded.Root.Name) ?? "";
            var lexerClass = LexerClass.ForFile(parsed.GetValue(space) ?? loaded.Lexer.Namespace ?? "", className, loaded.Lexer.IsInternal);
            Check(lexerClass, loaded.Lexer.Grammar.Callbacks);
            Output.Standard.Write(LexerWriter.Write(LexerModel.Standalone(loaded.Lexer, lexerClass)));
            return ExitCode.Success;
        }));
        return command;
    }

    private static void Check(LexerClass lexer, IReadOnlyList<string> callbacks)
    {
        var mistake = !Identifier.IsValid(lexer.Name) || Names.Members.Contains(lexer.Name) ? $"'{lexer.Name}' cannot name a lexer's class. Pass another with --name"
            : lexer.Namespace.Length > 0 && !Identifier.IsQualified(lexer.Namespace) ? $"'{lexer.Namespace}' cannot name a namespace"
            : callbacks.FirstOrDefault(callback => callback == lexer.Name || Names.Members.Contains(callback)) is { } taken ? $"a callback cannot be named '{taken}'"
            : null;
        if (mistake is not null)
        {
            throw new UsageException(mistake);
        }
    }
}
