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
        command.SetAction(parsed => (int)LoadedSpec.Use(parsed.GetRequiredValue(spec), loaded =>
        {
            loaded.TellOfCallbacks();
            return new Explainer(loaded, parsed.GetRequiredValue(text), Output.Standard).Run();
        }));
        return command;
    }
}
