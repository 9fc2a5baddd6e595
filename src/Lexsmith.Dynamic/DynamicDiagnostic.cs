namespace Lexsmith.Dynamic;

/// <summary>An error or a warning about a spec, as a build would give it.</summary>
public sealed class DynamicDiagnostic
{
    internal DynamicDiagnostic(string id, bool isError, string message, TextLocation location, int length) =>
        (Id, IsError, Message, Location, Length) = (id, isError, message, location, length);

    /// <summary>Its id in the manual, such as <c>LEX072</c>.</summary>
    public string Id { get; }

    /// <summary>Whether it is an error, and not a warning.</summary>
    public bool IsError { get; }

    /// <summary>What is wrong, and what to write instead.</summary>
    public string Message { get; }

    /// <summary>Where it starts, in the spec or in a file that this imports.</summary>
    public TextLocation Location { get; }

    /// <summary>The number of UTF-16 units that it is about.</summary>
    public int Length { get; }

    /// <summary>Gives it as a build does: <c>calc.tokens(2,7): error LEX072: ...</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Location.SourceName}({Location.Line},{Location.Column}): {(IsError ? "error" : "warning")} {Id}: {Message}");
}
