using PlugIn;

// Prints tokens as EPP does: dotnet run --project samples/PlugIn -- 'a <=> #2030-01-31'
var tokens = PlugInLexer.Tokenize(args.Length > 0 ? args[0] : """if ((due <=> #2030-01-31) < 0) System.out.println("Late!");""");
Console.WriteLine(string.Join(' ', tokens.Select(token => token.IsLiteral ? $"({PlugInLexer.GetDisplayName(token.Kind)} \"{token.LiteralValue}\")" : token.Value)));
