namespace Lexsmith.Generator.Planning;

/// <summary>
/// A costly step's last result for each of the latest lexers. The compiler server outlives a build but starts each with an empty pipeline,
/// so without this every build would compile every spec again.
/// </summary>
internal sealed class LastResults<TInput, TResult>
    where TInput : IEquatable<TInput>
    where TResult : class
{
    public const int Capacity = 32;

    // The oldest first.
    private readonly List<Entry> _entries = [];

    /// <summary>Runs the step, which must depend on the input alone, unless the lexer's last input was equal.</summary>
    public TResult Get(LexerOrigin lexer, TInput input, Func<TResult> step)
    {
        var name = (lexer.Document.Path, lexer.ClassName);
        Entry? last;
        lock (_entries)
        {
            last = _entries.Find(entry => entry.Name == name);
        }

        var latest = last is not null && last.Input.Equals(input) ? last : new Entry(name, input, step());
        lock (_entries)
        {
            _entries.RemoveAll(entry => entry.Name == name);
            _entries.Add(latest);
            _entries.RemoveRange(0, Math.Max(0, _entries.Count - Capacity));
        }

        return latest.Result;
    }

    private sealed record Entry((string Path, string? ClassName) Name, TInput Input, TResult Result);
}
