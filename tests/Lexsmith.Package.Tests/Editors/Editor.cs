using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using StreamJsonRpc;

namespace Lexsmith.Package.Tests.Editors;

/// <summary>A client of the installed server, which keeps texts as an editor does. In a text, <c>‸</c> marks the caret.</summary>
internal sealed class Editor : IAsyncDisposable
{
    private const string ModernCapabilities = """
        { "textDocument": {
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "completion": { "completionItemKind": { "valueSet": [20] } },
            "documentSymbol": { "hierarchicalDocumentSymbolSupport": true, "symbolKind": { "valueSet": [22] } },
            "rename": { "prepareSupport": true },
            "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": ["quickfix"] } } } } }
        """;

    private readonly ConcurrentDictionary<string, Channel<JsonNode>> _published = [];
    private readonly Dictionary<string, (string Text, int Version)> _open = [];
    private readonly string _folder;
    private readonly JsonRpc _rpc;
    private (object File, object Position) _caret;

    /// <summary>Starts the server, and sends it nothing yet.</summary>
    public Editor(string tool, string folder, params string[] arguments)
    {
        (Server, _folder) = (new Command(tool, ["lsp", "--stdio", .. arguments]).In(folder).Start(), folder);
        var formatter = new SystemTextJsonFormatter { JsonSerializerOptions = new(JsonSerializerDefaults.Web) };
        _rpc = new(new HeaderDelimitedMessageHandler(Server.StandardInput.BaseStream, Server.StandardOutput.BaseStream, formatter));
        Action<JsonNode> publish = published => QueueOf(NameOf((string)published["uri"])).Writer.TryWrite(published);
        _rpc.AddLocalRpcMethod(publish.Method, publish.Target, new("textDocument/publishDiagnostics") { UseSingleObjectParameterDeserialization = true });
        Func<JsonNode, object> apply = given => new { Applied = AskedToApply.Writer.TryWrite(given["edit"]) };
        _rpc.AddLocalRpcMethod(apply.Method, apply.Target, new("workspace/applyEdit") { UseSingleObjectParameterDeserialization = true });
        _rpc.StartListening();
    }

    public Process Server { get; }

    /// <summary>What the server has said that it can do.</summary>
    public JsonNode Offers { get; private set; }

    public Channel<JsonNode> AskedToApply { get; } = Channel.CreateUnbounded<JsonNode>();

    /// <summary>What stands before the path in a file's address.</summary>
    public string Origin { get; init; } = "file://";

    /// <summary>It only keeps a broken server from hanging the tests.</summary>
    public static TimeSpan Patience => TimeSpan.FromMinutes(2);

    public static Task<Editor> Start(string tool, string folder) => new Editor(tool, folder).Initialize();

    public async Task<Editor> Initialize(string capabilities = ModernCapabilities, int? processId = null)
    {
        Offers = (await Request("initialize", new { processId, RootUri = UriOf(""), Capabilities = JsonNode.Parse(capabilities) }))["capabilities"];
        await _rpc.NotifyWithParameterObjectAsync("initialized", new { });
        return this;
    }

    public Task<JsonNode> Request(string method, object parameters = null) =>
        _rpc.InvokeWithParameterObjectAsync<JsonNode>(method, parameters).WaitAsync(Patience);

    public static string Apply(string text, IEnumerable<JsonNode> edits) => edits.OrderByDescending(edit => OffsetOf(text, edit["range"]["start"]))
        .Aggregate(text, (edited, edit) => edited[..OffsetOf(text, edit["range"]["start"])] + (string)edit["newText"] + edited[OffsetOf(text, edit["range"]["end"])..]);

    public string NameOf(string uri) => Path.GetRelativePath(_folder, new Uri(uri.Replace(Origin, "file://")).LocalPath).Replace('\\', '/');

    public string TextOf(string name) => _open.TryGetValue(name, out var open) ? open.Text : File.ReadAllText(Path.Combine(_folder, name));

    /// <summary>The lines of a range, with the range between guillemets.</summary>
    public string Marked(string name, JsonNode range)
    {
        var text = TextOf(name);
        var marked = text.Insert(OffsetOf(text, range["end"]), "»").Insert(OffsetOf(text, range["start"]), "«");
        return string.Join("\n", marked.Split('\n')[(int)range["start"]["line"]..((int)range["end"]["line"] + 1)]).TrimEnd('\r');
    }

    /// <summary>Gives a file this text without saving it. A change is sent from the first character that differs.</summary>
    public Task Type(string marked, string name = "spec.tokens")
    {
        var (text, uri) = (marked.Replace("‸", ""), UriOf(name));
        _caret = (new { uri }, PositionOf(text, Math.Max(0, marked.IndexOf('‸'))));
        var wasOpen = _open.TryGetValue(name, out var old);
        _open[name] = (text, old.Version + 1);
        if (!wasOpen)
        {
            return Notify("didOpen", new { TextDocument = new { uri, LanguageId = "lexsmith", Version = 1, text } });
        }

        var same = text.AsSpan().CommonPrefixLength(old.Text);
        same -= same > 0 && (text[same - 1] == '\r' || char.IsHighSurrogate(text[same - 1])) ? 1 : 0;
        var change = new { Range = new { Start = PositionOf(old.Text, same), End = PositionOf(old.Text, old.Text.Length) }, Text = text[same..] };
        return Notify("didChange", new { TextDocument = new { uri, Version = old.Version + 1 }, ContentChanges = new[] { change } });
    }

    public Task Close(string name)
    {
        _open.Remove(name);
        return Notify("didClose", new { TextDocument = new { Uri = UriOf(name) } });
    }

    /// <summary>A request about the file that was typed in last, at its caret or in a range.</summary>
    public Task<JsonNode> Ask(string method, string newName = null, JsonNode range = null, object context = null) => Request(
        "textDocument/" + method,
        new { TextDocument = _caret.File, _caret.Position, Range = range ?? (object)new { Start = _caret.Position, End = _caret.Position }, newName, context });

    public async Task<JsonArray> AskAll(string method, JsonNode range = null) => (await Ask(method, range: range)).AsArray();

    /// <summary>Waits for the next diagnostics of the file's current text.</summary>
    public async Task<JsonArray> Diagnostics(string name = "spec.tokens")
    {
        while (true)
        {
            var published = await QueueOf(name).Reader.ReadAsync().AsTask().WaitAsync(Patience);
            if ((int?)published["version"] == (_open.TryGetValue(name, out var open) ? open.Version : null))
            {
                return published["diagnostics"].AsArray();
            }
        }
    }

    /// <summary>The same, each as its number and its marked line.</summary>
    public async Task<string[]> Problems(string name = "spec.tokens") => [.. (await Diagnostics(name)).Select(each => $"{each["code"]} {Marked(name, each["range"])}")];

    public async Task<int> Quit()
    {
        await Request("shutdown");
        return await Exit();
    }

    public async Task<int> Exit()
    {
        await _rpc.NotifyWithParameterObjectAsync("exit");
        await Server.WaitForExitAsync().WaitAsync(Patience);
        return Server.ExitCode;
    }

    /// <summary>A server must end when its editor goes away.</summary>
    public async ValueTask DisposeAsync()
    {
        _rpc.Dispose();
        try
        {
            await Server.WaitForExitAsync().WaitAsync(Patience);
        }
        finally
        {
            Server.Kill();
            Server.Dispose();
        }
    }

    private static int OffsetOf(string text, JsonNode position) => text.Split('\n').Take((int)position["line"]).Sum(line => line.Length + 1) + (int)position["character"];

    private static object PositionOf(string text, int offset) => new { Line = text.AsSpan(0, offset).Count('\n'), Character = offset - text.AsSpan(0, offset).LastIndexOf('\n') - 1 };

    private string UriOf(string name) =>
        new Uri(_folder).AbsoluteUri.Replace("file://", Origin) + "/" + string.Join('/', name.Split('/').Select(Uri.EscapeDataString));

    private Task Notify(string method, object parameters) => _rpc.NotifyWithParameterObjectAsync("textDocument/" + method, parameters);

    private Channel<JsonNode> QueueOf(string name) => _published.GetOrAdd(name, _ => Channel.CreateUnbounded<JsonNode>());
}
