using System.CommandLine;
using Lexsmith.Compiler.Specs;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Commands;

/// <summary><c>lexsmith list</c>.</summary>
internal static class ListCommand
{
    public static Command Create()
    {
        var command = new Command("list", "Name the ready-made specs.");
        command.SetAction(_ =>
        {
            foreach (var name in ReadyMadeSpecs.Names)
            {
                Output.Standard.Cell(name, Style.Bold, ReadyMadeSpecs.Names.Max(each => each.Length));
                Output.Standard.WriteLine(SummaryOf(ReadyMadeSpecs.TextOf(name)!));
            }
        });
        return command;
    }

    /// <summary>The header up to the end of its first sentence or clause.</summary>
    private static string SummaryOf(string spec) =>
        string.Join(" ", spec.Split('\n').TakeWhile(line => line.StartsWith("# ", StringComparison.Ordinal)).Select(line => line[2..].Trim())).Split([". ", ": "], default)[0].TrimEnd('.');
}
