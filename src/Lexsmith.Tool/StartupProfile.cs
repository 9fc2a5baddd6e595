using System.Runtime;

namespace Lexsmith.Tool;

/// <summary>
/// Most of a short run goes to compiling the tool's own code. The run time can record which methods a command needed,
/// and compile them on another core in its next run. Code compiled ahead would need a package for each platform.
/// </summary>
internal static class StartupProfile
{
    public static void Start(string[] arguments)
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        if (arguments is not ["lex" or "check" or "explain" or "graph" or "generate", _, ..] || home.Length == 0)
        {
            return;
        }

        try
        {
            ProfileOptimization.SetProfileRoot(Directory.CreateDirectory(Path.Combine(home, "lexsmith")).FullName);
            ProfileOptimization.StartProfile(arguments[0] + ".profile");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // Without a place for the record, the tool only starts more slowly.
        }
    }
}
