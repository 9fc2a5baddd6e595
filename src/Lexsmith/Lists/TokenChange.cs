namespace Lexsmith;

/// <summary>
/// The tokens that an edit changed: a range of the old list, and the range of the new one that took its place.
/// The tokens before are the same, and those after have only moved.
/// </summary>
/// <param name="Index">Where both ranges begin.</param>
/// <param name="RemovedCount">The number of tokens in the range of the old list.</param>
/// <param name="InsertedCount">The number of tokens in the range of the new list.</param>
public readonly record struct TokenChange(int Index, int RemovedCount, int InsertedCount);
