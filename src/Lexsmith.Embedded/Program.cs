using Lexsmith.Embedded;

// Arguments: the run time's folder, the folder to write to, and the target frameworks.
var paths = Directory.EnumerateFiles(args[0], "*.cs", SearchOption.AllDirectories)
    .Where(path => Path.GetRelativePath(args[0], path).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj"))
    .Order(StringComparer.Ordinal);
string[] sources = [.. paths.Select(File.ReadAllText)];

Directory.CreateDirectory(args[1]);
foreach (var framework in args[2..])
{
    File.WriteAllText(Path.Combine(args[1], $"Lexsmith.{framework}.g.cs"), RunTimeSource.Join(sources, framework));
}
