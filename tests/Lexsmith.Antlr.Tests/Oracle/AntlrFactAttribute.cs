namespace Lexsmith.Antlr.Tests.Oracle;

/// <summary>A fact that is reported as skipped without a JDK and npm.</summary>
internal sealed class AntlrFactAttribute : FactAttribute
{
    public AntlrFactAttribute() => Skip = Array.Find(["java", "javac", "npm"], program => !Command.Exists(program)) is { } missing ? $"This machine has no {missing}." : null;
}
