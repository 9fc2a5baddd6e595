using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Formats;

/// <summary>The text itself, coloured. Errors are also listed on standard error, since some have no text, and colour may be off.</summary>
internal sealed class ColorFormat(Output output, FormatOptions options) : TextFormat, ITokenFormat
{
    private readonly ErrorList _errors = new(capacity: 10);
    private string _name = "";

    public void Begin(string name)
    {
        output.HasColor = Output.IsColorAllowed && (output.IsAnsi || !output.IsTerminal);
        if (options.NamesInputs)
        {
            output.Paint($"==> {VisibleText.Of(name)} <==", Style.Bold);
            output.WriteLine();
        }

        _name = name;
        BeginText();
    }

    public void Write(in InputToken token)
    {
        _errors.AddIfError(_name, token);
        WriteText(token);
    }

    public void End()
    {
        if (!IsAtLineStart && (output.IsTerminal || options.NamesInputs))
        {
            WriteLineEnd();
        }
    }

    public void Finish()
    {
        foreach (var error in _errors.First)
        {
            Output.Tell($"{error.Input}:{error.Line}:{error.Column}: {error.Message}", Style.Red);
        }

        if (_errors.Omitted > 0)
        {
            Output.Tell($"and {_errors.Omitted:N0} more", Style.Red);
        }
    }

    protected override void WriteRun(ReadOnlySpan<char> text, TokenType type) =>
        output.Paint(text, type.Error is null && text.IsWhiteSpace() ? Style.Plain : Style.Of(type.Hue));

    protected override void WriteEscape(string escape, TokenType type) => output.Paint(escape, type.Error is null ? Style.Grey : Style.Of(type.Hue));

    protected override void WriteLineEnd() => output.WriteLine();
}
