namespace Lexsmith.Tests.Languages.Oracles;

/// <summary>A fact that is reported as skipped unless <c>python3</c> is new enough.</summary>
internal sealed class PythonFactAttribute : FactAttribute
{
    public PythonFactAttribute(int leastMinor = 11) => Skip = Minor >= leastMinor ? null : $"This machine has no python3 of 3.{leastMinor} or later.";

    /// <summary>The 13 of 3.13; 0 without Python.</summary>
    public static int Minor { get; } =
        Command.Exists("python3") && int.TryParse(new Command("python3", "-c", "import sys; print(sys.version_info.minor)").Run().Output, out var minor) ? minor : 0;
}
