using System.Runtime.CompilerServices;
using Lexsmith.Tokens;

namespace Lexsmith.Dynamic;

/// <summary>A token from a <see cref="DynamicLexer"/>'s <c>Scan</c> or cursor. It points into the input, so it cannot be stored.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
public readonly ref struct DynamicSpanToken<TUnit>
    where TUnit : unmanaged
{
    private readonly SpanToken<TUnit> _token;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal DynamicSpanToken(SpanToken<TUnit> token) => _token = token;

    /// <inheritdoc cref="DynamicToken.Kind"/>
    public DynamicKind Kind => (DynamicKind)_token.Kind;

    /// <inheritdoc cref="DynamicToken.KindName"/>
    public string KindName => KindFacts.NameOf(_token.Definition, _token.Kind);

    /// <summary>Where it starts in the input, in chars or bytes.</summary>
    public int Start => _token.Start;

    /// <summary>Its length in chars or bytes.</summary>
    public int Length => _token.Length;

    /// <summary>Its text as written.</summary>
    public ReadOnlySpan<TUnit> Text => _token.Text;

    /// <inheritdoc cref="DynamicToken.Line"/>
    public int Line => _token.Line;

    /// <inheritdoc cref="DynamicToken.Column"/>
    public int Column => _token.Column;

    /// <inheritdoc cref="DynamicToken.IsTrivia"/>
    public bool IsTrivia => _token.IsTrivia || KindFacts.IsTrivia(_token.Definition, _token.Kind);

    /// <inheritdoc cref="DynamicToken.ErrorMessage"/>
    public string? ErrorMessage => _token.ErrorMessage;

    /// <inheritdoc cref="DynamicToken.Value"/>
    public string Value => _token.GetValue<string>();

    /// <inheritdoc cref="DynamicToken.ValueSpan"/>
    public ReadOnlySpan<TUnit> ValueSpan => _token.Value.Slice(Text);

    /// <inheritdoc cref="DynamicToken.ValueIsEscaped"/>
    public bool ValueIsEscaped => _token.Value.IsEscaped;

    /// <inheritdoc cref="DynamicToken.ValueIsWellFormed"/>
    public bool ValueIsWellFormed => _token.Value.IsWellFormed;

    /// <inheritdoc cref="DynamicToken.NumberValue"/>
    public double NumberValue => _token.GetValue<double>();

    /// <inheritdoc cref="DynamicToken.CopyString(Span{char})"/>
    public int CopyString(Span<char> destination) => _token.Value.CopyTo(destination);

    /// <inheritdoc cref="DynamicToken.CopyString(Span{byte})"/>
    public int CopyString(Span<byte> utf8Destination) => _token.Value.CopyTo(utf8Destination);

    /// <inheritdoc cref="DynamicToken.ValueAs"/>
    public T ValueAs<T>() => _token.GetValue<T>();

    /// <inheritdoc cref="DynamicToken.TryGetValueAs"/>
    public bool TryGetValueAs<T>(out T value) => _token.Value.TryGet(out value);

    /// <inheritdoc cref="DynamicToken.GetPart"/>
    public SpanPart<TUnit> GetPart(string name) => DynamicLexer.Of(_token.Definition) is { } lexer ? FoundParts.In(_token).Get(_token, lexer.PartNumberOf(name)) : default;

    /// <inheritdoc cref="DynamicToken.Is"/>
    public bool Is(string category) => DynamicLexer.Of(_token.Definition)?.IsIn(Kind, category) == true;

    /// <inheritdoc cref="DynamicToken.CreateError"/>
    public LexerException CreateError(string reason) => _token.CreateError(reason);

    /// <summary>Gives its kind, text and start, as in <c>Word 'x' at 12</c>.</summary>
    public override string ToString() => _token.ToString();
}
