using System.CommandLine;

namespace Lexsmith.Tool.LanguageServer;

/// <summary><c>lexsmith lsp</c>. The protocol library is loaded only once the command runs.</summary>
internal static class LspCommand
{
    public static Command Create()
    {
        // Many editors add these to any server's command line.
        var stdio = new Option<bool>("--stdio") { Hidden = true };
        var editorProcess = new Option<int?>("--clientProcessId") { Hidden = true };
        var command = new Command("lsp", "Serve an editor, by the Language Server Protocol over standard input and output.") { stdio, editorProcess };
        command.SetAction(parsed => Server.Run(Console.OpenStandardInput(), Console.OpenStandardOutput(), parsed.GetValue(editorProcess)));
        return command;
    }
}
