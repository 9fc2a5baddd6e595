using System.CommandLine;
using System.Text;
using Lexsmith.Tool;
using Lexsmith.Tool.Commands;
using Lexsmith.Tool.Terminal;

StartupProfile.Start(args);
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    Console.OutputEncoding = Encoding.UTF8;
}

// Without these, a text such as "@x" would name a file of arguments, and "-hi" would ask for help.
var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
var parsed = LexsmithCommand.Create().Parse(args.Length == 0 ? ["--help"] : args, configuration);
try
{
    return (int)UsageException.Report(() =>
    {
        LexsmithCommand.ThrowIfWrong(parsed);
        var exitCode = (ExitCode)parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
        Output.Standard.Flush();
        return exitCode;
    });
}
catch (OutputClosedException)
{
    return (int)ExitCode.Success;
}
