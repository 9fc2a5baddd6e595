namespace Lexsmith.Testing;

internal sealed record ExpectedToken(string Kind, string Text, bool IsTrivia);
