using System.Collections.Immutable;
using System.Diagnostics;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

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
    private ClientAbilities _client = new(null);

    private Server(JsonRpc editor) =>
        (_editor, _diagnostics, _snapshot) = (editor, new(editor), new(ImmutableDictionary<string, SourceFile>.Empty, _disk));

    /// <summary>Serves until the editor says <c>exit</c> or goes away. As the protocol asks, the result is 0 only if it said <c>shutdown</c> first.</summary>
    public static int Run(Stream input, Stream output, int? editorProcess)
    {
        using var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new(JsonSerializerDefaults.Web)
            {
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
                Converters = { new LenientStringConverter() },
            },
        };
        var lifecycle = new Lifecycle(input, output, formatter);
        using var editor = new JsonRpc(lifecycle);
        var server = new Server(editor);
        server.EndWith(editorProcess).Forget();
        editor.AddLocalRpcTarget(server, new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true });
        editor.StartListening();
        Task.WaitAny(server._exit.Task, editor.Completion);
        if (editor.Completion.Exception?.InnerException is { } failure)
        {
            Console.Error.WriteLine($"lexsmith: the editor's message could not be read: {failure.Message}");
        }

        return lifecycle.IsShutDown ? 0 : 1;
    }

    [JsonRpcMethod("initialize")]
    public object Initialize(InitializeParams given)
    {
        foreach (var uri in (given.WorkspaceFolders ?? []).Select(folder => folder.Uri).DefaultIfEmpty(given.RootUri).OfType<string>())
        {
            _disk.AddFolder(FileUri.ToPath(uri), isDeep: true);
        }

        _client = new(given.Capabilities);
        EndWith(given.ProcessId).Forget();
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
                RenameProvider = _client.PreparesRenames ? new { PrepareProvider = true } : (object)true,
                DocumentSymbolProvider = true,
                CodeActionProvider = _client.TakesActionLiterals ? new { CodeActionKinds = (string[])[CodeAction.QuickFix] } : (object)_client.AppliesEdits,
                ExecuteCommandProvider = !_client.TakesActionLiterals && _client.AppliesEdits ? new { Commands = (string[])[FixCommand.Name] } : null,
            },
        };
    }

    [JsonRpcMethod("initialized")]
    public void Initialized(JsonElement _ = default)
    {
        const string Method = "workspace/didChangeWatchedFiles";
        if (_client.WatchesFiles)
        {
            var watchers = new[] { new { GlobPattern = "**/*.{tokens,g4}" } };
            var registration = new { Id = Method, Method, RegisterOptions = new { Watchers = watchers } };
            _editor.InvokeWithParameterObjectAsync("client/registerCapability", new { Registrations = new[] { registration } }).Forget();
        }
    }

    [JsonRpcMethod("shutdown")]
    public void ShutDown(JsonElement _ = default) => _diagnostics.Stop();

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
        At(given, (snapshot, file, offset) => new Completion(snapshot, file, offset).Items(_client, cancellation), cancellation);

    [JsonRpcMethod("textDocument/hover")]
    public Task<Hover?> Hover(PositionParams given, CancellationToken cancellation) =>
        At(given, (snapshot, file, offset) => new HoverText(snapshot, file, offset, _client.PrefersMarkdown, cancellation).Make(), cancellation);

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
    public Task<IEnumerable<object>?> Symbols(DocumentParams given, CancellationToken cancellation) =>
        At(new(given.TextDocument, default), (_, file, _) => Outline.Of(file, _client), cancellation);

    [JsonRpcMethod("textDocument/codeAction")]
    public async Task<object[]> CodeActions(RangeParams given, CancellationToken cancellation)
    {
        var (file, findings) = (_snapshot.Open.GetValueOrDefault(FileUri.ToPath(given.TextDocument.Uri)), _diagnostics.Current);
        try
        {
            return file is not null && QuickFixes.AreWanted(given.Context) && (await findings.WaitAsync(cancellation)).TryGetValue(file.Path, out var found)
                ? QuickFixes.For(_client, file, QuickFixes.In(file, given.Range, await found.WaitAsync(cancellation)))
                : [];
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // An edit has cancelled the compile, so its fixes would not fit the text.
            return [];
        }
    }

    [JsonRpcMethod("workspace/executeCommand")]
    public Task Execute(CommandParams given, CancellationToken cancellation) =>
        given is not { Command: FixCommand.Name, Arguments: [{ Document.Uri: not null } fix] }
            ? throw new LocalRpcException($"The only command is {FixCommand.Name}, with one fix.") { ErrorCode = (int)JsonRpcErrorCode.InvalidParams }
        : _snapshot.Open.GetValueOrDefault(FileUri.ToPath(fix.Document.Uri))?.Version != fix.Document.Version
            ? throw new LocalRpcException("The text has changed since this fix was offered.") { ErrorCode = ErrorCodes.ContentModified }
        : _editor.InvokeWithParameterObjectAsync("workspace/applyEdit", new { fix.Edit }, cancellation);

    /// <summary>A process that cannot be found is not watched: the editor may run outside the server's container.</summary>
    private async Task EndWith(int? editorProcess)
    {
        if (editorProcess > 0)
        {
            using var process = Process.GetProcessById(editorProcess.Value);
            await process.WaitForExitAsync();
            Exit();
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
