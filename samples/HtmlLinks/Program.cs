using System.Net;
using System.Text;
using HtmlLinks;
using Lexsmith;

// Prints the text and links of a page: dotnet run --project samples/HtmlLinks -- FILE_OR_URL
if (args is not [var source])
{
    Console.Error.WriteLine("Name an HTML file or an http(s) URL.");
    return 2;
}

try
{
    using var client = new HttpClient();
    var isUrl = Uri.TryCreate(source, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";
    using var response = isUrl ? (await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead)).EnsureSuccessStatusCode() : null;
    using var page = response is null
        ? HtmlLexer.Open(source)
        : HtmlLexer.Read(await response.Content.ReadAsStreamAsync(), encoding: EncodingOf(response), sourceName: source);
    await foreach (var token in page.ReadAllAsync())
    {
        if (token.Kind == HtmlLexer.TokenKind.Text)
        {
            Print("text", token.Value.Trim());
        }
        else if (token.Kind == HtmlLexer.TokenKind.StartTag && LinkOf(token.Value) is { } link)
        {
            Print("link", isUrl && Uri.TryCreate(address, link, out var absolute) ? absolute.AbsoluteUri : link);
        }
    }

    return 0;
}
catch (Exception error) when (error is LexerException or IOException or UnauthorizedAccessException or HttpRequestException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static Encoding? EncodingOf(HttpResponseMessage response) => response.Content.Headers.ContentType?.CharSet?.Trim('"') is { } name
    ? CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Array.Find(Encoding.GetEncodings(), each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.GetEncoding()
    : null;

static string? LinkOf(string tag)
{
    using var parts = AttributeLexer.Read(tag);
    return parts.Take().Value == "a"
        && parts.SkipTo(part => part is { Kind: AttributeLexer.TokenKind.Name, Value: "href" }) && parts.MoveNext()
        && parts.TryTake(AttributeLexer.TokenKind.Equal) && parts.TryTake(AttributeLexer.TokenKind.Value)
        ? parts.Current.Value
        : null;
}

// A page's control characters must not reach the terminal.
static void Print(string label, string html) => Console.WriteLine($"{label}: {string.Concat(WebUtility.HtmlDecode(html).Select(each => char.IsControl(each) ? ' ' : each))}");

[Lexer, ImportTokens("html")]
internal static partial class HtmlLexer;
