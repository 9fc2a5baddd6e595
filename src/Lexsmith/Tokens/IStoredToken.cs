using System.ComponentModel;

namespace Lexsmith.Tokens;

/// <summary>Lets lists and readers hand out a lexer's own <c>Token</c> type. For generated code only.</summary>
/// <typeparam name="TToken">The implementing type.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IStoredToken<TToken>
    where TToken : struct, IStoredToken<TToken>
{
    /// <summary>Makes a token of the implementing type, without regard to this one.</summary>
    TToken Wrap(StoredToken token);

    /// <summary>Gives the token that this one wraps.</summary>
    StoredToken Unwrap();
}
