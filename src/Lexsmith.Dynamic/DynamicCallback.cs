namespace Lexsmith.Dynamic;

/// <summary>The method of a spec's <c>call</c> option.</summary>
/// <param name="match">The token to decide on.</param>
public delegate void DynamicCallback(ref TokenMatch<DynamicKind, DynamicMode> match);
