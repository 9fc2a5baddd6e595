using Lexsmith.Scanning;

namespace Lexsmith.Lists;

/// <summary>What a list was asked for, which holds for every later scan of its text.</summary>
internal readonly record struct ScanSettings(LexerDefinition Definition, ScanOptions Options, string? SourceName, object? CallbackState = null);
