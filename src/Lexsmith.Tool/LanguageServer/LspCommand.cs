using System.CommandLine;

namespace Lexsmith.Tool.LanguageServer;

/// <summary><c>lexsmith lsp</c>. The protocol library is loaded only once the command runs.</summary>
internal static class LspCommand
{
    public static Command Create()
    {
        // Many editors add this flag to any server's command line.
        var stdio = new Option<bool>("--stdio") { Hidden = true };
        var command = new Command("lsp", "Serve an editor, by the Language Server Protocol over standard input and output.") { stdio };
        command.SetAction(_ => Server.Run(Console.OpenStandardInput(), Console.OpenStandardOutput()));
        return command;
    }
}
