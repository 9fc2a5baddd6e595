using Lexsmith.Tool.Lexing;

namespace Lexsmith.Tool.Formats;

/// <summary>A way to show tokens. It writes them as they come, and keeps none.</summary>
internal interface ITokenFormat
{
    /// <summary>Starts one of the inputs.</summary>
    void Begin(string name);

    /// <summary>Takes the next token. Trivia comes too, whether or not it is to be listed.</summary>
    void Write(in InputToken token);

    /// <summary>Ends the input that was begun, even if it could not be read to its end.</summary>
    void End()
    {
    }

    /// <summary>Ends the output.</summary>
    void Finish()
    {
    }
}

/// <summary>What the command line asks of a format.</summary>
/// <param name="ListsTrivia">Whether lists of tokens include trivia.</param>
/// <param name="ListsValues">Whether they include values.</param>
/// <param name="NamesInputs">Whether there are several inputs to tell apart.</param>
internal sealed record FormatOptions(bool ListsTrivia, bool ListsValues, bool NamesInputs);
