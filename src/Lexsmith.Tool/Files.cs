namespace Lexsmith.Tool;

/// <summary>Opens the user's files, and says in one line why one cannot be used.</summary>
internal static class Files
{
    /// <summary>Opens a file without keeping an editor from saving it.</summary>
    public static FileStream OpenRead(string path) =>
        Use(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0));

    /// <summary>Does something with a file. Its failure is a <see cref="UsageException"/>.</summary>
    public static T Use<T>(string path, Func<T> action)
    {
        try
        {
            return path.Length > 0 ? action() : throw new UsageException("a file's name is empty");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{path}: {Cause(path, exception)}");
        }
    }

    /// <summary>A full path as the user would write it: relative, if the file is under the current folder.</summary>
    public static string Shorten(string path)
    {
        var relative = Path.GetRelativePath(Environment.CurrentDirectory, path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? path : relative;
    }

    /// <summary>The full path, with a symbolic link followed.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    public static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(Files).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string Cause(string path, Exception exception) => exception switch
    {
        _ when Directory.Exists(path) => "is a folder, not a file",
        FileNotFoundException => "no such file",
        DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => "permission denied",
        _ => exception.Message,
    };
}
