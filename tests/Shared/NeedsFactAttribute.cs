namespace Lexsmith.Testing;

/// <summary>A fact that is reported as skipped unless a program is on the path, or a file or folder exists.</summary>
internal sealed class NeedsFactAttribute : FactAttribute
{
    public NeedsFactAttribute(string needed) => Skip = (Path.IsPathRooted(needed) ? Path.Exists(needed) : Command.Exists(needed)) ? null : $"This machine has no {needed}.";
}
