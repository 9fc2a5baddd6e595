using System.Reflection;
using System.Runtime.Loader;

namespace Lexsmith.Benchmarks;

/// <summary>The <see cref="Scans"/> of another checkout, loaded into this process with that checkout's own run time and tables.</summary>
internal sealed class Baseline : AssemblyLoadContext
{
    private const string Project = "tests/Lexsmith.Benchmarks";

    private readonly AssemblyDependencyResolver _resolver;
    private readonly Type _scans;

    /// <summary>Builds the checkout's benchmark, unless it has been built.</summary>
    public Baseline(string checkout)
    {
        var program = Path.GetFullPath(Path.Combine(checkout, Project, "bin/Release/net10.0/Lexsmith.Benchmarks.dll"));
        if (!File.Exists(program))
        {
            new Command("dotnet", "build", Project, "-c", "Release", "--disable-build-servers").In(checkout).Succeed();
        }

        _resolver = new AssemblyDependencyResolver(program);
        _scans = LoadFromAssemblyPath(program).GetType(typeof(Scans).FullName, throwOnError: true);
    }

    /// <summary>That checkout's loop of the same name and parameter, or null if it has none.</summary>
    public Func<TText, long> Twin<TText>(Func<TText, long> scan) =>
        scan is null ? null : _scans.GetMethod(scan.Method.Name, [typeof(TText)])?.CreateDelegate<Func<TText, long>>();

    protected override Assembly Load(AssemblyName assemblyName) => _resolver.ResolveAssemblyToPath(assemblyName) is { } path ? LoadFromAssemblyPath(path) : null;
}
