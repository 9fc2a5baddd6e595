using System.Diagnostics;
using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Terminal;
using Spectre.Console;

namespace Lexsmith.Tool.Formats;

/// <summary>Counts the tokens of all inputs by kind, and shows the counts at the end.</summary>
internal sealed class StatsFormat(Output output, IReadOnlyList<TokenType> types) : ITokenFormat
{
    private readonly TokenCounts _counts = new(types);
    private readonly Stopwatch _clock = new();

    public void Begin(string name) => _clock.Start();

    public void Write(in InputToken token) => _counts.Add(token);

    public void End() => _clock.Stop();

    public void Finish()
    {
        var kinds = _counts.ByKind();
        var (tokens, characters) = (kinds.Sum(kind => kind.Tokens), kinds.Sum(kind => kind.Characters));
        var grid = new Grid().AddColumn(new GridColumn().NoWrap());
        for (var column = 0; column < 3; column++)
        {
            grid.AddColumn(new GridColumn().RightAligned().NoWrap());
        }

        var bold = new Spectre.Console.Style(decoration: output.HasColor ? Decoration.Bold : Decoration.None);
        AddRow(grid, bold, "Kind", "Tokens", "Share", "Characters");
        foreach (var kind in kinds)
        {
            var isTrivia = kind.Types.All(type => type.IsTrivia);
            var style = new Spectre.Console.Style(kind.Types[0].Error is not null ? Color.Red : isTrivia ? Color.Grey : Color.Default);
            AddRow(grid, style, isTrivia ? $"{kind.Kind} (trivia)" : kind.Kind, $"{kind.Tokens:N0}", $"{100.0 * kind.Tokens / tokens:F1}%", $"{kind.Characters:N0}");
        }

        AddRow(grid, bold, "Total", $"{tokens:N0}", "", $"{characters:N0}");
        output.ForWidgets().Write(grid);
        output.WriteLine($"Read in {_clock.Elapsed.TotalMilliseconds:N0} ms.");
        output.Flush();
    }

    // Text, unlike a string, is never read as markup.
    private static void AddRow(Grid grid, Spectre.Console.Style style, params string[] cells) => grid.AddRow([.. cells.Select(cell => new Spectre.Console.Text(cell, style))]);
}
