namespace Lexsmith.Compiler.Diagnostics;

/// <summary>A kind of mistake. Each has an entry in <c>docs/diagnostics.md</c>.</summary>
internal sealed record Problem(string Id, string Title, bool IsError)
{
    public string HelpLink => "docs/diagnostics.md#" + Id.ToLowerInvariant();

    public SpecDiagnostic At(Place place, string message, params Fix[] fixes) => new(this, place, message) { Fixes = new(fixes) };
}
