using System.CommandLine;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Tool.Graphs;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith graph</c>.</summary>
internal static class GraphCommand
{
    public static Command Create()
    {
        var spec = LexsmithCommand.SpecArgument();
        var format = new Option<string>("--format", "-f") { Description = "The language of the graph; Graphviz DOT by default." }.AcceptOnlyFromAmong("dot", "mermaid");
        var mode = new Option<string>("--mode") { Description = "Draw only this mode." };
        var command = new Command("graph", "Draw the automaton.") { spec, format, mode };
        command.SetAction(parsed => (int)LoadedSpec.Use(parsed.GetRequiredValue(spec), loaded =>
        {
            var (names, wanted) = (loaded.Lexer.Grammar.Modes.Select(each => each.Name).ToList(), parsed.GetValue(mode));
            var graph = wanted is null || names.Contains(wanted)
                ? new StateGraph(loaded.Lexer, wanted)
                : throw new UsageException($"the spec has no mode '{wanted}'. {NearName.Hint(wanted, names, $"It has {Excerpt.List(names)}.")}");
            Output.Standard.Write(parsed.GetValue(format) == "mermaid" ? GraphWriters.Mermaid(graph) : GraphWriters.Dot(graph));
            return ExitCode.Success;
        }));
        return command;
    }
}
