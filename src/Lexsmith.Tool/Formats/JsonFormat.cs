using System.Buffers;
using System.Text.Encodings.Web;
using Lexsmith.Tool.Lexing;
using Lexsmith.Tool.Terminal;

namespace Lexsmith.Tool.Formats;

/// <summary>JSON Lines: an object for each token.</summary>
internal sealed class JsonFormat(Output output, FormatOptions options) : ITokenFormat
{
    private readonly char[] _encoded = new char[1024];
    private string _name = "";

    public void Begin(string name) => _name = name;

    public void Write(in InputToken token)
    {
        var type = token.Type;
        if (type.IsTrivia && !options.ListsTrivia && type.Error is null)
        {
            return;
        }

        WriteMember("{\"kind\":", type.Kind);
        WriteMember(",\"text\":", token.Text);
        WriteMember(",\"line\":", token.Line);
        WriteMember(",\"column\":", token.Column);
        WriteMember(",\"start\":", token.Start);
        WriteMember(",\"length\":", token.Text.Length);
        if (token.Value is { } value)
        {
            WriteValue(value);
        }

        if (type.IsTrivia)
        {
            output.Write(",\"trivia\":true");
        }

        if (type.Error is not null)
        {
            WriteMember(",\"error\":", type.Error);
        }

        if (options.NamesInputs)
        {
            WriteMember(",\"file\":", _name);
        }

        output.Write("}\n");
    }

    private void WriteValue(ShownValue value)
    {
        if ((value.Text ?? value.Error) is { } text)
        {
            WriteMember(value.Error is null ? ",\"value\":" : ",\"valueError\":", text);
        }

        foreach (var (index, part) in value.Parts.Index())
        {
            WriteMember(index == 0 ? ",\"parts\":{" : ",", part.Name);
            WriteMember(":", part.Text);
        }

        output.Write(value.Parts.Count > 0 ? "}" : "");
    }

    private void WriteMember(string lead, long number)
    {
        output.Write(lead);
        output.Write(number);
    }

    private void WriteMember(string lead, ReadOnlySpan<char> text)
    {
        output.Write(lead);
        output.Write('"');

        // The relaxed encoder keeps letters readable, but lets through some characters that act on a terminal, such as direction marks.
        while (VisibleText.FindHidden(text) is ( >= 0 and var start, var length))
        {
            Encode(text[..start], JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
            if (length == 1 && char.IsSurrogate(text[start]))
            {
                // An escape can give a value half of a pair, which an encoder would replace.
                output.Write(VisibleText.Escape(text.Slice(start, 1)));
            }
            else
            {
                Encode(text.Slice(start, length), JavaScriptEncoder.Default);
            }

            text = text[(start + length)..];
        }

        Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
        output.Write('"');
    }

    private void Encode(ReadOnlySpan<char> text, JavaScriptEncoder encoder)
    {
        OperationStatus status;
        do
        {
            status = encoder.Encode(text, _encoded, out var read, out var written);
            output.Write(_encoded, 0, written);
            text = text[read..];
        }
        while (status == OperationStatus.DestinationTooSmall);
    }
}
