using System.Reflection;

namespace Lexsmith.Testing;

/// <summary>Real source code to scan. Each list is sorted, and is empty where the machine has none.</summary>
internal static class SourceFiles
{
    /// <summary>The distinct files of the Polyfill package.</summary>
    public static IEnumerable<string> Polyfill => In(Restored("Polyfill"), "*.cs").DistinctBy(File.ReadAllText);

    public static IEnumerable<string> SystemHeaders => In("/usr/include", "*").Where(path => path.EndsWith(".h", StringComparison.Ordinal) || path.Contains("/c++/"));

    public static IEnumerable<string> PythonLibrary => !Command.Exists("python3") ? []
        : In(new Command("python3", "-c", "import sysconfig; print(sysconfig.get_path('stdlib'))").Succeed().Trim(), "*.py").Where(path => !path.Contains("-packages"));

    /// <summary>The folder of a package that the project file names.</summary>
    public static string Restored(string package) => typeof(SourceFiles).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == package).Value;

    public static IEnumerable<string> In(string folder, string pattern) => !Directory.Exists(folder) ? []
        : Directory.GetFiles(folder, pattern, new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden })
            .Order(StringComparer.Ordinal);
}
