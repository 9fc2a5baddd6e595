using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Formats;

/// <summary>A line for each token: position, kind, text and perhaps value. The widths are fixed beforehand, so that it can stream.</summary>
internal sealed class TableFormat(Output output, IReadOnlyList<TokenType> types, FormatOptions options) : ITokenFormat
{
    private const string PositionTitle = "Position";

    // A few long names must not push every text far to the right.
    private const int MaxKindWidth = 24;
    private const int TextWidth = 24;

    private readonly int _kindWidth = Math.Min(types.Max(type => type.Kind.Length), MaxKindWidth);
    private int _positionWidth = PositionTitle.Length;
    private bool _isFirstInput = true;

    public void Begin(string name)
    {
        if (options.NamesInputs)
        {
            output.Write(_isFirstInput ? "" : output.NewLine);
            output.Paint(VisibleText.Of(name), Style.Bold);
            output.WriteLine();
        }

        (_isFirstInput, _positionWidth) = (false, PositionTitle.Length);
        output.Cell(PositionTitle, Style.Bold, _positionWidth);
        output.Cell("Kind", Style.Bold, _kindWidth);
        output.Paint(options.ListsValues ? "Text".PadRight(TextWidth + 2) + "Value" : "Text", Style.Bold);
        output.WriteLine();
    }

    public void Write(in InputToken token)
    {
        var type = token.Type;
        if (type.IsTrivia && !options.ListsTrivia && type.Error is null)
        {
            return;
        }

        Span<char> position = stackalloc char[40];
        position.TryWrite($"{token.Line}:{token.Column}", out var length);
        _positionWidth = Math.Max(_positionWidth, length);
        output.Cell(position[..length], Style.Grey, _positionWidth);
        if (token.Text.IsEmpty && type.Error is null)
        {
            output.WriteLine(type.Kind);
            return;
        }

        output.Cell(type.Kind, type.Error is null ? Style.Plain : Style.Red, _kindWidth);
        var text = token.Text.ContainsAnyExceptInRange('!', '~') ? VisibleText.OfToken(token.Text) : token.Text;
        output.Paint(text, Style.Of(type.Hue));
        if (token.Value is { } value and ({ Text.Length: > 0 } or { Error: not null }))
        {
            output.Pad(Math.Max(TextWidth - text.Length, 0) + 2);
            output.Paint(value.Error is null ? VisibleText.OfToken(value.Text) : $"({VisibleText.Of(value.Error)})", value.Error is null ? Style.Plain : Style.Red);
        }

        if (type.Error is not null)
        {
            output.Pad(token.Text.IsEmpty ? 0 : 2);
            output.Paint($"({VisibleText.Of(type.Error)})", Style.Red);
        }

        output.WriteLine();
        foreach (var (name, part) in token.Value?.Parts ?? [])
        {
            output.Pad(_positionWidth + 2);
            output.Cell("  ." + VisibleText.Of(name), Style.Grey, _kindWidth);
            output.WriteLine(VisibleText.OfToken(part));
        }
    }
}
