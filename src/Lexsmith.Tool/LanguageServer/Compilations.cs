using Lexsmith.Compiler;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;

namespace Lexsmith.Tool.LanguageServer;

/// <summary>
/// The one compile of each project, running or done. Diagnostics are placed by statement and not by offset,
/// so an edit of comments or blanks keeps the compile.
/// </summary>
internal sealed class Compilations
{
    private readonly Dictionary<string, (SpecSources Sources, CancellationTokenSource Stop, Task<IReadOnlyList<SpecDiagnostic>> Result)> _byRoot = [];

    /// <summary>Starts a compile of each project that has changed, and cancels all that are no longer wanted.</summary>
    public Dictionary<string, Task<IReadOnlyList<SpecDiagnostic>>> Keep(IReadOnlyList<Project> projects)
    {
        var wanted = projects.ToDictionary(project => project.Root.Path, project => project.Sources);
        foreach (var (root, stale) in _byRoot.Where(each => each.Value.Sources != wanted.GetValueOrDefault(each.Key)).ToList())
        {
            stale.Stop.Cancel();
            _byRoot.Remove(root);
        }

        foreach (var (root, sources) in wanted.Where(each => !_byRoot.ContainsKey(each.Key)))
        {
            // A thread of its own, so that long compiles cannot keep requests waiting for the pool.
            var stop = new CancellationTokenSource();
            var result = Task.Factory.StartNew(() => SpecCompiler.Compile(sources, stop.Token).Diagnostics, stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            _byRoot[root] = (sources, stop, result);
        }

        return _byRoot.ToDictionary(each => each.Key, each => each.Value.Result);
    }
}
