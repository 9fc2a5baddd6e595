namespace Lexsmith.Compiler.Automata;

/// <summary>Counts the steps of a long job, and is where the job notices that it has been cancelled.</summary>
internal sealed class Budget(CancellationToken cancellation)
{
    private long _spent;

    public bool IsExhausted => _spent > Limits.Work;

    public void Spend(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        _spent += steps;
    }
}
