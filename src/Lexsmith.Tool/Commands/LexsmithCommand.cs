using System.CommandLine;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Tool.LanguageServer;

namespace Lexsmith.Tool.Commands;

/// <summary>The whole command line.</summary>
internal static class LexsmithCommand
{
    public static Command Create()
    {
        // A RootCommand would be named after the assembly.
        var root = new Command("lexsmith", "Try, see and debug a lexer spec without building a project.") { new System.CommandLine.Help.HelpOption(), new VersionOption() };
        Command[] commands =
        [
            LexCommand.Create(), CheckCommand.Create(), ExplainCommand.Create(), GraphCommand.Create(),
            NewCommand.Create(), ListCommand.Create(), GenerateCommand.Create(), ConvertCommand.Create(), LspCommand.Create(),
        ];
        Array.ForEach(commands, root.Add);
        return root;
    }

    public static Argument<string> SpecArgument() => new("SPEC") { Description = "A .tokens file, an ANTLR grammar (.g4), or the name of a ready-made spec." };

    /// <summary>Turns the first mistake into one line, where the library would print the whole help.</summary>
    public static void ThrowIfWrong(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var stray = parsed.Tokens.TakeWhile(token => token.Type != System.CommandLine.Parsing.TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == System.CommandLine.Parsing.TokenType.Argument && token.Value is ['-', '-', _, ..]);
        var mistake =
            stray is not null ? $"unknown option '{stray.Value}'. {NearName.Hint(stray.Value, command.Options.Select(option => option.Name), "Put -- before an argument that starts like one.")}"
            : parsed.Errors.Count == 0 ? null
            : command.Subcommands.Count > 0 && parsed.UnmatchedTokens is [var word, ..] ? $"unknown command '{word}'. {NearName.Hint(word, command.Subcommands.Select(each => each.Name), "")}"
            : parsed.Errors[0].Message.ReplaceLineEndings(" ").Replace("\t", "");
        if (mistake is not null)
        {
            throw new UsageException($"{mistake.TrimEnd()} See 'lexsmith {(command.Subcommands.Count > 0 ? "" : command.Name + " ")}--help'.");
        }
    }
}
