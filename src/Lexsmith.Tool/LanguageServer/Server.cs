using System.Collections.Immutable;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>
/// The protocol's methods. The library calls them one at a time, in the order of their messages. Each only swaps or takes
/// the current snapshot and leaves the work to other threads, so that none holds up the next edit or a cancellation.
/// </summary>
internal sealed class Server
{
    private readonly TaskCompletionSource _exit = new();
    private readonly Disk _disk = new();
    private readonly JsonRpc _editor;
    private readonly DiagnosticPublisher _diagnostics;
    private Snapshot _snapshot;
    private bool _canWatchFiles;
    private bool _isShutDown;

    private Server(JsonRpc editor) => (_editor, _diagnostics, _snapshot) = (editor, new(editor), new(ImmutableDictionary<string, SourceFile>.Empty, _disk));

    /// <summary>Serves until the editor says <c>exit</c> or goes away. As the protocol asks, the result is 0 only if it said <c>shutdown</c> first.</summary>
    public static int Run(Stream input, Stream output)
    {
        using var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull, Converters = { new LenientStringConverter() } },
        };
        using var editor = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter));
        var server = new Server(editor);
        editor.AddLocalRpcTarget(server, new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true });
        editor.StartListening();
        Task.WaitAny(server._exit.Task, editor.Completion);
        if (editor.Completion.Exception?.InnerException is { } failure)
        {
            Console.Error.WriteLine($"lexsmith: the editor's message could not be read: {failure.Message}");
        }

        return server._isShutDown ? 0 : 1;
    }

    [JsonRpcMethod("initialize")]
    public object Initialize(InitializeParams given)
    {
        foreach (var uri in (given.WorkspaceFolders ?? []).Select(folder => folder.Uri).DefaultIfEmpty(given.RootUri).OfType<string>())
        {
            _disk.AddFolder(FileUri.ToPath(uri), isDeep: true);
        }

        _canWatchFiles = given.Capabilities?["workspace"]?["didChangeWatchedFiles"]?["dynamicRegistration"]?.GetValueKind() == JsonValueKind.True;
        const int Incremental = 2;
        return new
        {
            ServerInfo = new { Name = "lexsmith", Version = typeof(Server).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion },
            Capabilities = new
            {
                TextDocumentSync = new { OpenClose = true, Change = Incremental, Save = true },
                CompletionProvider = new { TriggerCharacters = (string[])["{"] },
                HoverProvider = true,
                DefinitionProvider = true,
                ReferencesProvider = true,
                RenameProvider = new { PrepareProvider = true },
                DocumentSymbolProvider = true,
                CodeActionProvider = new { CodeActionKinds = (string[])["quickfix"] },
            },
        };
    }

    [JsonRpcMethod("initialized")]
    public void Initialized(JsonElement _ = default)
    {
        const string Method = "workspace/didChangeWatchedFiles";
        if (_canWatchFiles)
        {
            var watchers = new[] { new { GlobPattern = "**/*.{tokens,g4}" } };
            var registration = new { Id = Method, Method, RegisterOptions = new { Watchers = watchers } };
            _editor.InvokeWithParameterObjectAsync("client/registerCapability", new { Registrations = new[] { registration } }).Forget();
        }
    }

    [JsonRpcMethod("shutdown")]
    public void ShutDown(JsonElement _ = default) => _isShutDown = true;

    [JsonRpcMethod("exit")]
    public void Exit(JsonElement _ = default) => _exit.TrySetResult();

    [JsonRpcMethod("textDocument/didOpen")]
    public void DidOpen(DocumentParams given)
    {
        var (uri, version, text) = given.TextDocument;
        var path = FileUri.ToPath(uri);
        if (Path.IsPathRooted(path) && Path.GetDirectoryName(path) is { } folder)
        {
            _disk.AddFolder(folder, isDeep: false);
            _disk.AddFile(path);
        }

        Update(_snapshot.Open.SetItem(path, new(path, uri, text ?? "", version)));
    }

    [JsonRpcMethod("textDocument/didChange")]
    public void DidChange(ChangeParams given)
    {
        if (_snapshot.Open.GetValueOrDefault(FileUri.ToPath(given.TextDocument.Uri)) is { } file)
        {
            Update(_snapshot.Open.SetItem(file.Path, given.ContentChanges.Aggregate(file, (each, change) => each.With(change, given.TextDocument.Version))));
        }
    }

    [JsonRpcMethod("textDocument/didSave")]
    public void DidSave(DocumentParams _) => Update(_snapshot.Open);

    [JsonRpcMethod("textDocument/didClose")]
    public void DidClose(DocumentParams given) => Update(_snapshot.Open.Remove(FileUri.ToPath(given.TextDocument.Uri)));

    [JsonRpcMethod("workspace/didChangeWatchedFiles")]
    public void DidChangeFiles(WatchedFilesParams given)
    {
        foreach (var path in given.Changes.Select(change => FileUri.ToPath(change.Uri)).Where(path => path.EndsWith(Disk.Extension, StringComparison.OrdinalIgnoreCase)))
        {
            _disk.AddFile(path);
        }

        Update(_snapshot.Open);
    }

    [JsonRpcMethod("textDocument/completion")]
    public Task<CompletionItem[]?> Complete(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new Completion(snapshot, file, offset).Items(cancellation), cancellation);

    [JsonRpcMethod("textDocument/hover")]
    public Task<Hover?> Hover(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new HoverText(snapshot, file, offset, cancellation).Make(), cancellation);

    [JsonRpcMethod("textDocument/definition")]
    public Task<Location[]?> Definition(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new Navigation(snapshot, file, offset).Definitions(), cancellation);

    [JsonRpcMethod("textDocument/references")]
    public Task<Location[]?> References(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new Navigation(snapshot, file, offset).References(given.Context?.IncludeDeclaration ?? true), cancellation);

    [JsonRpcMethod("textDocument/prepareRename")]
    public Task<object?> PrepareRename(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new Renaming(snapshot, file, offset).Prepare(), cancellation);

    [JsonRpcMethod("textDocument/rename")]
    public Task<WorkspaceEdit?> Rename(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new Renaming(snapshot, file, offset).Rename(given.NewName ?? ""), cancellation);

    [JsonRpcMethod("textDocument/documentSymbol")]
    public Task<List<DocumentSymbol>?> Symbols(DocumentParams given, CancellationToken cancellation) =>
        At(new(given.TextDocument, default), (_, file, _) => Outline.Of(file), cancellation);

    [JsonRpcMethod("textDocument/codeAction")]
    public async Task<CodeAction[]> CodeActions(RangeParams given, CancellationToken cancellation)
    {
        var (file, findings) = (_snapshot.Open.GetValueOrDefault(FileUri.ToPath(given.TextDocument.Uri)), _diagnostics.Current);
        try
        {
            return file is not null && (await findings.WaitAsync(cancellation)).TryGetValue(file.Path, out var found)
                ? QuickFixes.In(file, given.Range, await found.WaitAsync(cancellation))
                : [];
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // An edit has cancelled the compile, so its fixes would not fit the text.
            return [];
        }
    }

    private void Update(ImmutableDictionary<string, SourceFile> open) => _diagnostics.Refresh(_snapshot = new(open, _disk));

    /// <summary>Answers on another thread, from the current snapshot. The answer is null for a file that cannot be read or is no spec.</summary>
    private Task<T?> At<T>(PositionParams given, Func<Snapshot, SourceFile, int, T?> answer, CancellationToken cancellation)
        where T : class
    {
        var snapshot = _snapshot;
        return Task.Run(() => snapshot.Find(FileUri.ToPath(given.TextDocument.Uri)) is { IsSpec: true } file ? answer(snapshot, file, file.OffsetOf(given.Position)) : null, cancellation)
            .WaitAsync(cancellation);
    }
}
