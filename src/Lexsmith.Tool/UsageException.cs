using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool;

/// <summary>A wrong command line or an unusable file. Its message is the one line that the user gets.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Does some work, and turns this exception into its line and exit code.</summary>
    public static ExitCode Report(Func<ExitCode> work)
    {
        try
        {
            return work();
        }
        catch (UsageException exception)
        {
            Output.Tell(exception.Message, Style.Red);
            return ExitCode.Usage;
        }
    }
}
