using System.CommandLine;
using Lexsmith.Tool.Explaining;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith explain</c>.</summary>
internal static class ExplainCommand
{
    public static Command Create()
    {
        var (spec, text) = (LexsmithCommand.SpecArgument(), new Argument<string>("TEXT") { Description = "The text to lex." });
        var command = new Command("explain", "Show, for each token of a text, which rules offered what and why the winner won.") { spec, text };
        command.SetAction(parsed => (int)LoadedSpec.Use(parsed.GetRequiredValue(spec), loaded => Explain(loaded.Start(), parsed.GetRequiredValue(text))));
        return command;
    }

    private static ExitCode Explain(InspectedLexer lexer, string text)
    {
        var (tokens, printer) = (lexer.Lexer.Tokenize(text, ScanOptions.KeepTrivia), new ExplanationPrinter(Output.Standard));
        foreach (var explanation in new Explainer(lexer, tokens).From(0))
        {
            printer.Print(explanation);
        }

        return tokens.Any(token => token.ErrorMessage is not null) ? ExitCode.Errors : ExitCode.Success;
    }
}
