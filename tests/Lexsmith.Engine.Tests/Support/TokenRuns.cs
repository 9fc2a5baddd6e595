using Lexsmith.Buffers;

namespace Lexsmith.Engine.Tests.Support;

internal static class TokenRuns
{
    public static void Add(this TokenRun run, ushort code, int end) => (run.Codes[run.Count], run.Bounds[++run.Count]) = (code, end);
}
