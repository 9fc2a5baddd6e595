using System.Runtime.CompilerServices;
using Lexsmith.CompilerServices;
using Lexsmith.Scanning;

namespace Lexsmith.Dynamic;

/// <summary>A <see cref="DynamicLexer"/>'s scan in progress, for <c>foreach</c>.</summary>
/// <typeparam name="TUnit"><see cref="char"/> for UTF-16, or <see cref="byte"/> for UTF-8.</typeparam>
public ref struct DynamicScan<TUnit>
    where TUnit : unmanaged
{
    private SpanScanner<TUnit> _scanner;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal DynamicScan(LexerDefinition definition, ReadOnlySpan<TUnit> text, ScanOptions options, object? callbackState) => _scanner = new(definition, text, options, callbackState);

    /// <summary>The token that the scan has reached.</summary>
    public readonly DynamicSpanToken<TUnit> Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_scanner.Current);
    }

    /// <summary>Returns this scan.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly DynamicScan<TUnit> GetEnumerator() => this;

    /// <summary>Goes to the next token, and returns false at the end of the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => _scanner.MoveNext();

    /// <summary>Does nothing, since a scan holds nothing that must be given back.</summary>
    public readonly void Dispose()
    {
    }
}
