namespace Lexsmith.Dynamic;

/// <summary>A spec has errors. The message lists them, one a line.</summary>
public sealed class SpecException : FormatException
{
    private const int MaxListed = 20;

    internal SpecException(IReadOnlyList<DynamicDiagnostic> diagnostics)
        : base(Describe([.. diagnostics.Where(each => each.IsError)])) => Diagnostics = diagnostics;

    /// <summary>All the errors and warnings, in the order of the files and their lines.</summary>
    public IReadOnlyList<DynamicDiagnostic> Diagnostics { get; }

    private static string Describe(List<DynamicDiagnostic> errors) => string.Join(Environment.NewLine, errors.Take(MaxListed))
        + (errors.Count > MaxListed ? FormattableString.Invariant($"{Environment.NewLine}{nameof(Diagnostics)} has {errors.Count - MaxListed:N0} more.") : "");
}
