using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Lexsmith.Package.Tests;

/// <summary>The samples, as the solution builds them.</summary>
public class SampleTests
{
    private const string Page = "<title>Café</title><p>See  <A class=href HREF='a b?x=1&amp;y'>this</a><script>'<a href=no>'</script><a href=/top>&lt;up";

    [Theory]
    [InlineData("Calculator", null, 0, "10\n")]
    [InlineData("Calculator", "2 * (3", 1, "1:7: expected ')' but found end of input\n")]
    [InlineData("Tokenize", null, 0, "Word 'let' at 2:1\nWord 'greeting' at 2:5\nEqual '=' at 2:14\n")]
    [InlineData("Tokenize", "LICENSE", 0, "Word 'MIT' at 1:1\n")]
    [InlineData("Templates", null, 0, "Hello, Ada of London!\n")]
    [InlineData("Templates", "a ${\"b", 1, "1:7: expected text but found an error (a string is not closed)\n")]
    [InlineData("JavaScriptRegex", null, 0, "Word a\nSlash /\nWord b\nSlash /\nRegex /[/(]+/g\nComma ,\n1:19: a group is not closed\nComma ,\n1:28: the flag 'g' is given twice\nComma ,\nRepeatedRegex /[/(]+/g\n")]
    [InlineData("Slashes", null, 0, "(if a (call (member (regex /b/g) test) c))\n(divide (divide (call f a) b) (member g size))\n")]
    [InlineData("Heredocs", null, 0, "OLD, opened on line 1:\n| one\n| OLD is not alone here\nNEW, opened on line 1:\n| two\nEMPTY, opened on line 7:\n")]
    [InlineData("LogLines", null, 0, "404 for 198.51.100.23: GET /missing.png\n3:1: this is no log entry\n503 for 2001:db8::1: POST /orders\n2500 bytes sent\n")]
    [InlineData("PlugIn", null, 0, "if ( ( due <=> (date \"2030-01-31\") ) < (int \"0\") ) System . out . println ( (string \"Late!\") ) ;\n")]
    [InlineData("Parser", null, 1, "server.port = 8080\nserver.hosts = a.example | b.example\nexample.conf:4:13: expected '=' but found '30'\nexample.conf:5:13: '99999999999' is out of range for Int32\n")]
    [InlineData("Colors", null, 0, "<pre><span style=\"color:purple\">public</span> <span style=\"color:blue\">int</span> Half(<span style=\"color:blue\">int</span> <span style=\"color:teal\">value</span>) =&gt;")]
    [InlineData("AntlrLexer", null, 0, "TITLE # Shopping\nNEWLINE\nWORD fruit\nNEWLINE\nINDENT\nWORD #1\nWORD pears\nNEWLINE\nDEDENT\nWORD bread\n")]
    [InlineData("Pipes", "tests/textmate/package.json", 0, "OpenBrace 2\nCloseBrace 2\nColon 4\nComma 2\nTrueKeyword 1\nString 6\n")]
    public void A_sample_prints(string name, string argument, int exitCode, string start)
    {
        var result = Sample(name, argument).Run();

        Assert.Equal(exitCode, result.ExitCode);
        Assert.StartsWith(start, result.Output + result.Errors);
    }

    [Fact]
    public void Links_and_text_come_out_of_a_file()
    {
        var path = Path.GetTempFileName();
        File.WriteAllText(path, Page);

        Assert.Equal("text: Café\ntext: See\nlink: a b?x=1&y\ntext: this\nlink: /top\ntext: <up\n", Sample("HtmlLinks", path).Succeed());
        File.Delete(path);
    }

    [Fact]
    public async Task Links_and_text_come_out_of_a_URL()
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        var site = $"http://{server.LocalEndpoint}";
        var sample = Task.Run((Sample("HtmlLinks", site + "/docs/") with { Variables = new() { ["no_proxy"] = "127.0.0.1" } }).Succeed);
        using (var client = await server.AcceptTcpClientAsync().WaitAsync(TimeSpan.FromMinutes(1)))
        {
            var request = new StreamReader(client.GetStream());
            while (await request.ReadLineAsync() is [_, ..])
            {
            }

            await client.GetStream().WriteAsync(Encoding.Latin1.GetBytes("HTTP/1.1 200 OK\r\nContent-Type: text/html; charset=iso-8859-1\r\nConnection: close\r\n\r\n" + Page));
        }

        Assert.Equal($"text: Café\ntext: See\nlink: {site}/docs/a%20b?x=1&y\ntext: this\nlink: {site}/top\ntext: <up\n", await sample);
    }

    // A sample's output folder is laid out as the tests' own.
    private static Command Sample(string name, string argument) => new(
        "dotnet",
        [Repository.PathOf($"samples/{name}/{Path.GetRelativePath(Repository.PathOf("tests/Lexsmith.Package.Tests"), AppContext.BaseDirectory)}/{name}.dll"), .. argument is null ? [] : new[] { argument }]);
}
