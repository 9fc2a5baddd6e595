using System.CommandLine;
using Lexsmith.Compiler.Specs;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith new</c>.</summary>
internal static class NewCommand
{
    private const string Extension = ".tokens";

    public static Command Create()
    {
        var name = new Argument<string>("NAME") { Description = "The new file, with or without .tokens. It also names the lexer." };
        var from = new Option<string>("--from") { Description = "A spec for the new one to import and add to.", HelpName = "SPEC" };
        var command = new Command("new", "Write a commented starter spec.") { name, from };
        command.SetAction(parsed =>
        {
            var path = parsed.GetRequiredValue(name) is var given && given.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? given : given + Extension;
            var lexer = StandaloneCode.ClassNameOf(path) ?? throw new UsageException($"'{given}' gives no name for a class. Start it with a letter");
            return (int)(parsed.GetValue(from) is { } spec
                ? LoadedSpec.Use(spec, _ => Write(path, Files.Embedded("extension.tokens").Replace("StarterLexer", lexer).Replace("import json", ImportOf(spec, path))))
                : Write(path, Files.Embedded("starter.tokens").Replace("StarterLexer", lexer)));
        });
        return command;
    }

    private static string ImportOf(string spec, string path) => "import "
        + (SpecFiles.IsReadyMade(spec) ? spec : SpecPrinter.Literal(SpecPath.Normalize(Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(path))!, spec))));

    private static ExitCode Write(string path, string text)
    {
        if (Path.Exists(path))
        {
            throw new UsageException($"{path}: already exists. Choose another name");
        }

        // CreateNew also refuses a file that has appeared since.
        using (var writer = new StreamWriter(Files.Use(path, () => new FileStream(path, FileMode.CreateNew))))
        {
            writer.Write(text);
        }

        Output.Standard.WriteLine(VisibleText.Of($"Wrote {path}. Try it with: lexsmith lex {path} FILE"));
        return ExitCode.Success;
    }
}
