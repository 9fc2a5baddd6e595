using System.ComponentModel;
using Lexsmith.Context;
using Lexsmith.Matching.Lanes;
using Lexsmith.Scanning.Lines;
using Lexsmith.Tables;

namespace Lexsmith.CompilerServices;

/// <summary>A lexer's tables, loaded. It may be used from many threads at once. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LexerDefinition
{
    /// <summary>Loads the tables that the generator wrote.</summary>
    /// <param name="tables">The tables, in the format of this or any earlier version.</param>
    /// <param name="callbacks">The methods of the <c>call</c> options. Without them, those rules' tokens stand as matched.</param>
    /// <exception cref="NotSupportedException">The tables come from a later version of Lexsmith than this run time.</exception>
    public LexerDefinition(ReadOnlySpan<byte> tables, TokenCallbacks? callbacks = null)
    {
        Tables = new LexerTables(tables);
        Lanes = new LaneTableCache(Tables);
        Callbacks = callbacks;
        Decodings = new object?[Tables.Rules.Length];
    }

    internal LexerTables Tables { get; }

    internal LaneTableCache Lanes { get; }

    internal TokenCallbacks? Callbacks { get; }

    /// <summary>How each rule's values are read, once one has been.</summary>
    internal object?[] Decodings { get; }

    /// <summary>Threads that race here only learn some endings twice.</summary>
    internal LineEndings LineEndings => field ??= new LineEndings();

    /// <summary>The state that every scan starts in.</summary>
    internal ScanState InitialState { get => field ?? ScanState.Initial; private set; }

    /// <summary>The methods of the <c>convert</c> options; null for a lexer that was not generated.</summary>
    internal Func<string, string>[]? Converters { get; private set; }

    /// <summary>Gives a new definition the methods of its <c>convert</c> options, in the order that the tables number them.</summary>
    public LexerDefinition WithConverters(params Func<string, string>[] methods)
    {
        Converters = methods;
        return this;
    }

    /// <summary>Gives the same lexer, for scans whose callbacks begin with this state. It shares this definition's tables.</summary>
    public LexerDefinition WithCallbackState(object? callbackState)
    {
        if (ReferenceEquals(callbackState, InitialState.CallbackState))
        {
            return this;
        }

        var copy = (LexerDefinition)MemberwiseClone();
        copy.InitialState = ScanState.Initial with { CallbackState = callbackState };
        return copy;
    }

    /// <summary>A kind's name in messages.</summary>
    public string GetDisplayName(int kind) => Tables.KindAt(kind).DisplayName;

    /// <summary>Whether a kind is in a category, in constant time.</summary>
    public bool IsIn(int kind, int category) => Tables.KindAt(kind).IsIn(category);

    /// <summary>The category that a visitor tries for a kind after another, or first if that is -1; -1 after the last.</summary>
    public int GetNextCategory(int kind, int category) => Tables.KindAt(kind).CategoryAfter(category);
}
