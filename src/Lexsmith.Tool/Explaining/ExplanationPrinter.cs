using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Explaining;

/// <summary>Prints a token, and under it the offers of the rules.</summary>
internal sealed class ExplanationPrinter(Output output)
{
    private const int MaxColumn = 48;

    public void Print(Explanation explanation)
    {
        var (token, type, notes, contests) = explanation;
        output.Cell($"{token.Location}", Style.Grey, 0);
        output.Cell(type.Kind, type.Error is null ? Style.Bold : Style.Red, 0);
        output.Paint(VisibleText.OfToken(token.TextSpan), Style.Of(type.Hue));
        output.Paint(notes.Count > 0 ? $"  ({VisibleText.Of(string.Join("; ", notes))})" : "", Style.Grey);
        output.WriteLine();
        foreach (var contest in contests)
        {
            if (contests.Count > 1)
            {
                output.Pad(2);
                output.Cell(VisibleText.OfToken(contest.Text), Style.Of(type.Hue), 0);
                output.Paint($"(in mode {contest.Mode})", Style.Grey);
                output.WriteLine();
            }

            Print(contest);
        }
    }

    private void Print(Contest contest)
    {
        if (!contest.HasWinner)
        {
            output.WriteLine("    no rule matches here");
        }

        var rows = contest.Verdicts.Select(verdict => (Rule: VisibleText.Of(verdict.Rule.Source), Text: VisibleText.OfToken(verdict.Text))).ToList();
        foreach (var (verdict, row) in contest.Verdicts.Zip(rows))
        {
            var style = verdict.Wins ? Style.Plain : Style.Grey;
            output.Pad(4);
            output.Cell(row.Rule, style, Math.Min(MaxColumn, rows.Max(each => each.Rule.Length)));
            output.Cell(row.Text, style, Math.Min(MaxColumn, rows.Max(each => each.Text.Length)));
            output.Paint(VisibleText.Of(verdict.Reason), verdict.Wins ? Style.Green : Style.Grey);
            output.WriteLine();
        }
    }
}
