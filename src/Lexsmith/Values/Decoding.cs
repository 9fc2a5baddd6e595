using System.Runtime.CompilerServices;
using System.Text;
using Lexsmith.Scanning;
using Lexsmith.Tables;
using Lexsmith.Text;

namespace Lexsmith.Values;

/// <summary>
/// How the tokens of one rule get their values. A token's content is what lies between its delimiters.
/// Most contents are their own values, which one search shows; the others go through the rule's steps and options.
/// </summary>
internal sealed class Decoding
{
    private const ValueOptions NormalForms = ValueOptions.NormalFormC | ValueOptions.NormalFormKC;

    private static readonly Decoding Plain = new(null, null);

    private readonly Rule? _rule;
    private readonly TokenContent? _content;
    private readonly TextStep[] _steps;
    private readonly Func<string, string>? _converter;
    private readonly bool _isConverted;
    private readonly bool _isTrimmed;
    private readonly bool _isLineEnd;

    // Where a content may have work: anywhere, and at its start. Both are null if none can.
    private readonly Starters? _starters;
    private readonly Starters? _firstStarters;

    private Decoding(LexerDefinition? lexer, Rule? rule)
    {
        _rule = rule;
        (_steps, Numerals, var converter) = rule is null ? ([], null, -1) : StepTable.Find(lexer!.Tables, rule);
        (_isConverted, _converter) = (converter >= 0, converter < 0 ? null : lexer!.Converters?[converter]);
        var content = rule is null or { Extent: null, FrontStarters: null } ? null : new TokenContent(lexer!, rule, lexer!.Tables.Dfa, rule.Extent);
        (_content, _isTrimmed) = (content, rule?.TrimStart.Length + rule?.TrimEnd.Length > 0);
        (_isLineEnd, IsInterned) = (rule is { IsNewLine: true } && !Has(ValueOptions.Raw), Has(ValueOptions.Intern));
        if (_steps.Length > 0 || _isConverted || _isLineEnd || Has(ValueOptions.Collapse | ValueOptions.Lowercase | NormalForms))
        {
            _starters = new(unit => Array.Exists(_steps, step => step.Starters.Contains(unit)) || (Has(NormalForms) && unit == Starters.Others)
                || (Has(ValueOptions.Collapse) && IsBlank(unit)) || (Has(ValueOptions.Lowercase) && unit is (>= 'A' and <= 'Z') or Starters.Others));
            _firstStarters = new(unit => _isConverted || _isLineEnd || Array.Exists(_steps, step => step.MayStart(unit, isFirst: true)));
        }
    }

    /// <summary>The ways in which its numbers are written; null if it declares none.</summary>
    public NumeralForm[]? Numerals { get; }

    public bool IsInterned { get; }

    public bool IsNumber => _rule is { IsNumber: true };

    /// <summary>A token without a rule is its own value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Decoding Of(LexerDefinition? lexer, ushort code) => lexer is null ? Plain : lexer.Decodings[code] as Decoding ?? Load(lexer, code);

    /// <summary>A token's content, without what its rule trims.</summary>
    public ReadOnlySpan<TUnit> Slice<TUnit>(ReadOnlySpan<TUnit> token)
        where TUnit : unmanaged => Trim(_content is null ? token : _content.Find(token, out _));

    /// <summary>Gives the <see cref="Slice"/>, and false if the value may differ from that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TrySlice<TUnit>(ReadOnlySpan<TUnit> token, out ReadOnlySpan<TUnit> value)
        where TUnit : unmanaged
    {
        var content = _content is null ? token : _content.Find(token, out _);
        value = Trim(content);
        return _starters is null || (content.IsEmpty ? !_isConverted : !_firstStarters!.Contains(Units.At(content, 0)) && _starters.IndexIn(content) < 0);
    }

    /// <summary>Makes a token's value. A fault's offset counts the token's characters, whichever step finds it.</summary>
    public void Run<TUnit>(ref Rewrite value, ReadOnlySpan<TUnit> token)
        where TUnit : unmanaged
    {
        if (!value.TryLoad(token))
        {
            return;
        }

        var start = 0;
        value.Text = _isLineEnd && !token.IsEmpty ? "\n".AsSpan() : _content is null ? value.Text : _content.Find(value.Text, out start);
        var length = value.Text.Length;
        for (var index = 0; index < _steps.Length; index++)
        {
            _steps[index].Run(ref value, _rule!);
            if (value.Fault is { } fault)
            {
                value.Fault = value.Explains ? fault with { Offset = start + OriginOf(fault.Offset, index, Units.AsChars(token).Slice(start, length)) } : fault;
                return;
            }

            value.EndPass();
        }

        Tidy(ref value);
    }

    // Threads that race here make equal decodings.
    private static Decoding Load(LexerDefinition lexer, ushort code) =>
        (Decoding)(lexer.Decodings[code] = new Decoding(lexer, lexer.Tables.Outcomes[code].Rule));

    // A no-break space is there to be kept, so only ASCII counts.
    private static bool IsBlank(int unit) => unit is ' ' or (>= '\t' and <= '\r');

    private bool Has(ValueOptions options) => _rule is not null && (_rule.Value & options) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<TUnit> Trim<TUnit>(ReadOnlySpan<TUnit> text)
        where TUnit : unmanaged
    {
        text = _isTrimmed ? text[Strings.MatchedLength(text, _rule!.TrimStart, atEnd: false)..] : text;
        return _isTrimmed ? text[..^Strings.MatchedLength(text, _rule!.TrimEnd, atEnd: true)] : text;
    }

    /// <summary>The offset in the content from which one in the text of a step came. The steps before it run again to tell.</summary>
    private int OriginOf(int offset, int step, ReadOnlySpan<char> content)
    {
        while (--step >= 0)
        {
            var replay = new Rewrite(default, explains: false) { Text = content };
            for (var index = 0; index <= step; index++)
            {
                replay.EndPass();
                replay.Traced = offset;
                _steps[index].Run(ref replay, _rule!);
            }

            offset = replay.Origin;
            replay.Dispose();
        }

        return Math.Min(offset, content.Length);
    }

    private void Tidy(ref Rewrite value)
    {
        var text = value.Text = Trim(value.Text);
        for (var at = 0; Has(ValueOptions.Collapse) && at < text.Length; at++)
        {
            if (IsBlank(text[at]))
            {
                value.Replace(at, at + 1, (at > 0 && IsBlank(text[at - 1]) ? "" : " ").AsSpan());
            }
        }

        value.EndPass();
        if (Has(ValueOptions.Lowercase))
        {
            value.Lowercase();
        }

        if (Has(NormalForms))
        {
            Normalize(ref value);
        }

        if (_isConverted && value.Fault is null)
        {
            Convert(ref value);
        }
    }

    private void Normalize(ref Rewrite value)
    {
        try
        {
            value.Text = value.Text.ToString().Normalize(Has(ValueOptions.NormalFormC) ? NormalizationForm.FormC : NormalizationForm.FormKC).AsSpan();
        }
        catch (ArgumentException)
        {
            value.Fail(0, value.Text.Length, "", " has no normal form, since it is not valid Unicode");
        }
    }

    private void Convert(ref Rewrite value)
    {
        try
        {
            if (_converter?.Invoke(value.Text.ToString()) is { } converted)
            {
                value.Text = converted.AsSpan();
                return;
            }

            value.Fail(0, value.Text.Length, "", _converter is null ? " is read by a 'convert' method, which only a generated lexer has" : " has no value");
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            value.Fault = new(0, error.Message, error);
        }
    }
}
