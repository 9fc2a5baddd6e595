using Lexsmith.Compiler.Diagnostics;
using StreamJsonRpc;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>The diagnostics of each file of a snapshot, by path. Each task ends when the projects that have the file are compiled.</summary>
internal sealed class Findings : Dictionary<string, Task<SpecDiagnostic[]>>;

/// <summary>Keeps the editor's diagnostics those of the newest snapshot, for the open files and all that are compiled with them.</summary>
internal sealed class DiagnosticPublisher(JsonRpc editor)
{
    // A data file that only shares the extension has a mistake on every line.
    private const int MaxPerFile = 1000;

    private readonly Lock _gate = new();
    private readonly Compilations _compilations = new();
    private readonly Dictionary<string, PublishedDiagnostics> _shown = [];
    private Snapshot? _newest;

    /// <summary>The findings of the snapshot that was last given to <see cref="Refresh"/>; empty if a newer one overtook it.</summary>
    public Task<Findings> Current { get; private set; } = Task.FromResult(new Findings());

    public static Diagnostic Convert(SpecDiagnostic diagnostic, SourceFile file) =>
        new(file.RangeOf(diagnostic.Place), diagnostic.Problem.IsError ? Severity.Error : Severity.Warning, diagnostic.Problem.Id, diagnostic.Message);

    /// <summary>Returns at once. Snapshots are read one at a time, so a burst of edits skips those in the middle.</summary>
    public void Refresh(Snapshot snapshot)
    {
        lock (_gate)
        {
            _newest = snapshot;
        }

        Current = Current.ContinueWith(_ => Volatile.Read(ref _newest) == snapshot ? Start(snapshot) : [], TaskScheduler.Default);
    }

    /// <summary>Publishes nothing of the compiles that are still running.</summary>
    public void Stop()
    {
        lock (_gate)
        {
            _newest = null;
        }
    }

    private static async Task<SpecDiagnostic[]> Collect(SourceFile file, IEnumerable<Task<IReadOnlyList<SpecDiagnostic>>> compiles) =>
        [.. (await Task.WhenAll(compiles)).SelectMany(each => each).Where(each => each.Place.Document == file.Path).Distinct().Take(MaxPerFile)];

    private Findings Start(Snapshot snapshot)
    {
        var projects = snapshot.Open.Values.SelectMany(snapshot.ProjectsOf).DistinctBy(project => project.Root).ToList();
        var compiles = _compilations.Keep(projects);
        var findings = new Findings();
        foreach (var users in projects.SelectMany(project => project.Files, (project, file) => (project.Root, File: file)).Where(each => !each.File.IsReadyMade).GroupBy(each => each.File))
        {
            findings[users.Key.Path] = Collect(users.Key, users.Select(each => compiles[each.Root.Path]));
            _ = Publish(snapshot, users.Key, findings[users.Key.Path]);
        }

        lock (_gate)
        {
            foreach (var (path, shown) in _shown.Where(each => !findings.ContainsKey(each.Key)).ToList())
            {
                _shown.Remove(path);
                Send(new(shown.Uri, null, []));
            }
        }

        return findings;
    }

    private async Task Publish(Snapshot snapshot, SourceFile file, Task<SpecDiagnostic[]> found)
    {
        Diagnostic[] diagnostics;
        try
        {
            diagnostics = [.. (await found).Select(each => Convert(each, file))];
        }
        catch (OperationCanceledException)
        {
            return;
        }
        catch (Exception fault)
        {
            diagnostics = [new(default, Severity.Error, null, $"Lexsmith itself failed on this spec, which is a bug: {fault}")];
        }

        lock (_gate)
        {
            var isNews = !_shown.TryGetValue(file.Path, out var shown) || shown.Version != file.Version || !shown.Diagnostics.SequenceEqual(diagnostics);
            if (_newest == snapshot && isNews)
            {
                Send(_shown[file.Path] = new(file.Uri, file.Version, diagnostics));
            }
        }
    }

    // The library writes notifications in the order of these calls.
    private void Send(PublishedDiagnostics diagnostics) => _ = editor.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", diagnostics);
}
