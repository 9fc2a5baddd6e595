using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Planning;

namespace Lexsmith.Generator.Binding;

/// <summary>A lexer with what the user's code adds to it, as plain values. While this stays equal, the lexer is not written again.</summary>
/// <param name="Plan">The lexer.</param>
/// <param name="Class">Its class, or null if no code could compile in it.</param>
/// <param name="Diagnostics">The mistakes in the class.</param>
internal sealed record BoundLexer(PlannedLexer Plan, LexerClass? Class, EquatableList<SpecDiagnostic> Diagnostics)
{
    public EquatableList<CallbackMethod> Callbacks { get; init; } = EquatableList<CallbackMethod>.Empty;

    public EquatableList<BoundType> ValueTypes { get; init; } = EquatableList<BoundType>.Empty;

    public KindType Kinds { get; init; } = KindType.Generated;

    public LexerModel? ToModel()
    {
        if (Class is null)
        {
            return null;
        }

        bool hasErrors = Plan.Build.HasErrors || Diagnostics.Count > 0;
        return new LexerModel(Class, Plan.Compiled.Grammar, hasErrors ? null : Plan.Compiled.Tables, Callbacks)
        {
            ValueTypes = ValueTypes,
            Kinds = Kinds,
            HasVisitors = Plan.Compiled.HasVisitors,
        };
    }
}
