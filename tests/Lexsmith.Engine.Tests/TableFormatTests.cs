using Lexsmith.Compiler;
using Lexsmith.Scanning;

namespace Lexsmith.Engine.Tests;

public class TableFormatTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void Tables_of_another_format_are_refused_with_advice(int format) => Assert.Equal(
        $"This lexer has tables of format {format}, and this version of Lexsmith reads format 4. Rebuild the project or library that has the lexer "
        + "with the version of Lexsmith that the application uses, or run 'lexsmith generate' again.",
        Assert.Throws<NotSupportedException>(() => new LexerDefinition(format, "", "")).Message);

    [Fact]
    public void A_small_automaton_is_read_in_place_and_a_large_one_is_packed()
    {
        var (small, large) = (SpecCompiler.Compile("import json").Tables, SpecCompiler.Compile("import mysql").Tables);

        Assert.Same(small.Automaton, new LexerDefinition(4, small.Automaton, small.Details).Tables.Dfa.Words);
        Assert.InRange(large.Automaton.Length, 1, new LexerDefinition(4, large.Automaton, large.Details).Tables.Dfa.Words.Length / 2);
    }
}
