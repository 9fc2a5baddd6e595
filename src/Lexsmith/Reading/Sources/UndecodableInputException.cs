using System.Diagnostics.CodeAnalysis;

namespace Lexsmith.Reading.Sources;

/// <summary>Carries a decoding error from a source to the reader, which knows the line and column and makes a <see cref="LexerException"/> of it.</summary>
[SuppressMessage("Design", "CA1064:Exceptions should be public", Justification = "Never leaves the assembly.")]
internal sealed class UndecodableInputException(string message) : Exception(message);
