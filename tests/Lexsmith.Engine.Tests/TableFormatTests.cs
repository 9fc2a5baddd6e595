using Lexsmith.CompilerServices;

namespace Lexsmith.Engine.Tests;

public class TableFormatTests
{
    [Fact]
    public void Tables_of_a_later_version_are_refused_with_advice()
    {
        var failure = Assert.Throws<NotSupportedException>(() => new LexerDefinition([2, 0, 0]));

        Assert.Equal(
            "This lexer has tables of format 2, but this version of Lexsmith reads formats up to 1. Update the application's Lexsmith package.",
            failure.Message);
    }
}
