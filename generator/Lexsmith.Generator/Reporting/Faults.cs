using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Generator.Reporting;

/// <summary>Turns an exception into an error at one spec. Left to Roslyn, it would drop every lexer of the project with only a warning.</summary>
internal static class Faults
{
    public static T Catch<T>(Place place, Func<T> step, Func<SpecDiagnostic, T> recover, CancellationToken cancellation)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (!(exception is OperationCanceledException && cancellation.IsCancellationRequested))
        {
            string? origin = exception.StackTrace?.Split('\n')[0].Trim();
            string message = $"Lexsmith failed on this spec, which is a fault of its own; please report it with the spec. {exception.GetType().Name}: {exception.Message} ({origin})";
            return recover(HostProblems.Fault.At(place, message));
        }
    }
}
