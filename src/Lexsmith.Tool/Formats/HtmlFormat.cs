using System.Text;
using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Formats;

/// <summary>
/// A page with no script and no outside reference. A token is a span whose class stands for its type; the legend and the styles
/// that give each class its hover text come last, when it is known which were used.
/// </summary>
internal sealed class HtmlFormat(Output output, IReadOnlyList<TokenType> types, string specName) : TextFormat, ITokenFormat
{
    private readonly TokenCounts _counts = new(types);
    private readonly ErrorList _errors = new(capacity: 50);
    private string? _name;

    public void Begin(string name)
    {
        if (_name is null)
        {
            WriteHead(name);
        }

        _name = name;
        BeginText();
        output.Write($"<h1>{Html(name)}</h1>\n<pre><i></i>");
    }

    public void Write(in InputToken token)
    {
        _counts.Add(token);
        output.Write("<span class=\"t");
        output.Write((long)token.Type.Code);
        output.Write(token.Type.Error is null ? "\"" : " error\"");
        if (_errors.AddIfError(_name!, token))
        {
            output.Write($" id=\"error{_errors.First.Count}\"");
        }

        output.Write('>');
        WriteText(token);
        output.Write("</span>");
    }

    public void End() => output.Write("</pre>\n");

    public void Finish()
    {
        if (_name is null)
        {
            return;
        }

        var kinds = _counts.ByKind();
        output.Write($"</main>\n<aside>\n<p>Lexed with <b>{Html(specName)}</b></p>\n");
        WriteErrors();
        WriteLegend(kinds);
        output.Write("</aside>\n<style>\n");
        WriteStyles(kinds);
        output.Write("</style>\n</body>\n</html>\n");
    }

    protected override void WriteRun(ReadOnlySpan<char> text, TokenType type)
    {
        while (text.IndexOfAny('<', '>', '&') is >= 0 and var index)
        {
            output.Write(text[..index]);
            output.Write(text[index] switch { '<' => "&lt;", '>' => "&gt;", _ => "&amp;" });
            text = text[(index + 1)..];
        }

        output.Write(text);
    }

    protected override void WriteEscape(string escape, TokenType type) => output.Write($"<small>{escape}</small>");

    // The empty element shows the next line's number.
    protected override void WriteLineEnd() => output.Write("\n<i></i>");

    private static string Html(string text) => System.Net.WebUtility.HtmlEncode(VisibleText.Of(text));

    private static string CssString(IEnumerable<string> lines)
    {
        var css = new StringBuilder("\"");
        foreach (var character in string.Join('\n', lines.Select(line => VisibleText.Of(line))))
        {
            css.Append(character is '"' or '\\' or '<' or '\n' ? $"\\{(int)character:x} " : character.ToString());
        }

        return css.Append('"').ToString();
    }

    private void WriteHead(string title) => output.Write($"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Html(title)}</title>
        <style>
        {Files.Embedded("page.css")}</style>
        </head>
        <body>
        <main>

        """);

    private void WriteErrors()
    {
        if (_errors.First.Count == 0)
        {
            return;
        }

        output.Write("<h2>Errors</h2>\n<ul class=\"errors\">\n");
        foreach (var (index, error) in _errors.First.Index())
        {
            output.Write($"<li><a href=\"#error{index + 1}\" title=\"{Html(error.Input)}\">{error.Line}:{error.Column}</a> {Html(error.Message)}</li>\n");
        }

        output.Write(_errors.Omitted > 0 ? $"<li>and {_errors.Omitted:N0} more</li>\n</ul>\n" : "</ul>\n");
    }

    private void WriteLegend(List<TokenCounts.KindCount> kinds)
    {
        output.Write("<h2>Legend</h2>\n<ul class=\"legend\">\n");
        foreach (var (index, kind) in kinds.Index())
        {
            output.Write($"<li id=\"kind{index}\" tabindex=\"0\"><code style=\"color: var(--{Style.Of(kind.Types[0].Hue).Name})\">{Html(kind.Kind)}</code> {kind.Tokens:N0}</li>\n");
        }

        output.Write("</ul>\n");
    }

    private void WriteStyles(List<TokenCounts.KindCount> kinds)
    {
        foreach (var (index, kind) in kinds.Index())
        {
            foreach (var type in kind.Types)
            {
                string?[] hover = [type.Kind + (type.IsTrivia ? " (trivia)" : "") + (type.Error is null ? "" : ": " + type.Error), type.Rule?.Source is "" ? null : type.Rule?.Source];
                output.Write($".t{type.Code} {{ color: var(--{Style.Of(type.Hue).Name}) }}\n");
                output.Write($".t{type.Code}:hover::before {{ content: {CssString(hover.OfType<string>())} }}\n");
                output.Write($"body:has(#kind{index}:is(:hover, :focus)) .t{type.Code} {{ background: var(--mark) }}\n");
            }
        }
    }
}
