using System.Text;

namespace Lexsmith.Compiler.Writers;

/// <summary>Builds indented C#. Lines end with <c>\n</c> on every platform, so that the output is the same everywhere.</summary>
internal sealed class CodeWriter
{
    private const int IndentWidth = 4;

    private readonly StringBuilder _text = new();
    private int _depth;
    private bool _wantsNoGap = true;

    /// <summary>Writes one line or several, each at the current depth.</summary>
    public void Write(string lines)
    {
        for (int start = 0, next; start <= lines.Length; start = next)
        {
            int end = lines.IndexOf('\n', start) is >= 0 and int found ? found : lines.Length;
            for (next = end + 1; end > start && lines[end - 1] == '\r';)
            {
                end--;
            }

            _text.Append(' ', end == start ? 0 : _depth * IndentWidth).Append(lines, start, end - start).Append('\n');
        }

        _wantsNoGap = false;
    }

    /// <summary>Writes lines that a blank line sets apart from whatever is before them in the block.</summary>
    public void Member(string lines)
    {
        Gap();
        Write(lines);
    }

    /// <summary>Writes a public property on a hot path, which the JIT is to inline.</summary>
    public void InlineProperty(string summary, string declaration, string value) => Member($$"""
        /// <summary>{{summary}}</summary>
        public {{declaration}}
        {
            {{Names.Inline}}
            get => {{value}};
        }
        """);

    /// <summary>Writes a blank line, except after an opening brace or another blank line.</summary>
    public void Gap()
    {
        if (!_wantsNoGap)
        {
            _text.Append('\n');
            _wantsNoGap = true;
        }
    }

    /// <summary>Writes a header and an opening brace. Disposing the result writes <paramref name="close"/>.</summary>
    public IDisposable Block(string header, string close = "}")
    {
        Write(header);
        Write("{");
        _depth++;
        _wantsNoGap = true;
        return new BlockEnd(this, close);
    }

    /// <summary>A <see cref="Block"/> that is set apart as a <see cref="Member"/> is.</summary>
    public IDisposable MemberBlock(string header, string close = "}")
    {
        Gap();
        return Block(header, close);
    }

    public override string ToString() => _text.ToString();

    private sealed class BlockEnd(CodeWriter code, string close) : IDisposable
    {
        public void Dispose()
        {
            code._depth--;
            code.Write(close);
        }
    }
}
