using System.Text;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Specs;
using Lexsmith.Compiler.Writers;
using Lexsmith.Generator.Binding;
using Lexsmith.Generator.Planning;
using Lexsmith.Generator.Reporting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Lexsmith.Generator;

/// <summary>The end of the pipeline for one lexer.</summary>
/// <param name="HintName">The generated file's name.</param>
/// <param name="Source">Its text, or null where no code could compile.</param>
/// <param name="Diagnostics">The mistakes found in its class.</param>
internal sealed record WrittenLexer(string HintName, string? Source, EquatableList<SpecDiagnostic> Diagnostics)
{
    private static readonly LastResults<BoundLexer, WrittenLexer> Last = new();

    public static WrittenLexer From(BoundLexer lexer, CancellationToken cancellation) => Faults.Catch(
        lexer.Plan.Place,
        () => Last.Get(lexer.Plan.Build.Request.Origin, lexer, () => Write(lexer)),
        fault => new WrittenLexer(lexer.Plan.HintName, null, new([fault])),
        cancellation);

    public void AddTo(SourceProductionContext output)
    {
        if (Source is not null)
        {
            output.AddSource(HintName, SourceText.From(Source, Encoding.UTF8));
        }
    }

    private static WrittenLexer Write(BoundLexer lexer) => new(
        lexer.Plan.HintName,
        lexer.ToModel() is not { } model ? null : lexer.Plan.IsForAntlrClass ? AntlrClassWriter.Write(model) : LexerWriter.Write(model),
        lexer.Diagnostics);
}
