namespace Lexsmith.Compiler.Writers;

/// <summary>One of the three forms of a visitor: plain, with a result, and with a context and a result.</summary>
internal sealed record VisitorForm(bool HasResult, bool HasContext)
{
    public static IReadOnlyList<VisitorForm> All { get; } = [new(false, false), new(true, false), new(true, true)];

    /// <summary>Its type parameters, without their brackets.</summary>
    public string TypeNames => HasContext ? "TContext, TResult" : HasResult ? "TResult" : "";

    public string TypeParameters => HasResult ? $"<{TypeNames}>" : "";

    public string ReturnType => HasResult ? "TResult" : "void";

    /// <summary>What follows the token in a method's parameters.</summary>
    public string ContextParameter => HasContext ? ", TContext context" : "";

    public string ContextArgument => HasContext ? ", context" : "";

    /// <summary>For docs: what sets it apart from the plain form.</summary>
    public string Trait => HasContext ? ", each with a context and a result" : HasResult ? ", each with a result" : "";

    /// <summary>The body of a <c>case</c> that ends the method with a call.</summary>
    public string Finish(string call) => HasResult ? $"return {call};" : $"{call}; break;";
}
