namespace Lexsmith.Tool;

/// <summary>How a command ended. Of several, the highest counts.</summary>
internal enum ExitCode
{
    Success = 0,

    /// <summary>The spec has errors, or the input has <c>Error</c> tokens or values that are refused.</summary>
    Errors = 1,

    /// <summary>A wrong command line, or a file that cannot be read or written.</summary>
    Usage = 2,
}
