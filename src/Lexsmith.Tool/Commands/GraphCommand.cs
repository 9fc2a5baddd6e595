using System.CommandLine;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Tool.Graphs;
using Lexsmith.Tool.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith graph</c>.</summary>
internal static class GraphCommand
{
    // The defaults of Mermaid's maxEdges and maxTextSize, which a graph cannot raise for itself.
    private const int MaxMermaidEdges = 500;
    private const int MaxMermaidLength = 50_000;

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
            var isMermaid = parsed.GetValue(format) == "mermaid";
            var text = isMermaid ? GraphWriters.Mermaid(graph) : GraphWriters.Dot(graph);
            Output.Standard.Write(text);
            if (isMermaid && (graph.Edges.Count > MaxMermaidEdges || text.Length > MaxMermaidLength))
            {
                var advice = wanted is null && names.Count > 1 ? "Draw one mode with --mode, or use --format dot" : "Use --format dot";
                Output.Tell(
                    $"warning: this graph has {graph.Edges.Count:N0} edges and {text.Length:N0} characters, but Mermaid draws at most {MaxMermaidEdges:N0} edges and {MaxMermaidLength:N0} characters. {advice}",
                    Style.Yellow);
            }

            return ExitCode.Success;
        }));
        return command;
    }
}
