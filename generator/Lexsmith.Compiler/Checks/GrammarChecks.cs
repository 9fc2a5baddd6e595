using Lexsmith.Compiler.Automata;
using Lexsmith.Compiler.Diagnostics;
using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Checks;

/// <summary>Warns of rules that are valid but will surprise their writer. Each warning shows an input on which it happens.</summary>
internal static class GrammarChecks
{
    public static void Run(Grammar grammar, Automaton automaton, List<SpecDiagnostic> diagnostics, CancellationToken cancellation)
    {
        var context = new CheckContext(grammar, automaton, diagnostics, new Budget(cancellation));
        for (var mode = 0; mode < grammar.Modes.Count && !context.Budget.IsExhausted; mode++)
        {
            context.Budget.Spend(grammar.Modes[mode].Rules.Count);
            var losers = NeverWinsCheck.Run(context, mode);
            OpenerChecks.Run(context, mode);
            WordChecks.Run(context, mode, losers);
        }
    }
}
