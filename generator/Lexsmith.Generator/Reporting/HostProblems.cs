using Lexsmith.Compiler.Diagnostics;

namespace Lexsmith.Generator.Reporting;

/// <summary>The mistakes in how a spec meets its project: in attributes, files and the lexer's class.</summary>
internal static class HostProblems
{
    public static readonly Problem Fault = new("LEX301", "The generator failed", IsError: true);
    public static readonly Problem OldLanguageVersion = new("LEX302", "The C# version is too old", IsError: true);
    public static readonly Problem FileNotFound = new("LEX303", "A spec file cannot be read", IsError: true);
    public static readonly Problem UnusedFile = new("LEX304", "A spec file is not used", IsError: false);
    public static readonly Problem DuplicateLexer = new("LEX305", "Two lexers have one name", IsError: true);
    public static readonly Problem UnusableClass = new("LEX306", "The class cannot hold a lexer", IsError: true);
    public static readonly Problem ReservedName = new("LEX307", "The name is that of a generated member", IsError: true);
    public static readonly Problem ScatteredRules = new("LEX308", "Rules stand on several parts of a class", IsError: true);
    public static readonly Problem BadArgument = new("LEX309", "An attribute's arguments are incomplete", IsError: true);
    public static readonly Problem EmptyMode = new("LEX310", "No rule names the mode", IsError: true);
    public static readonly Problem MissingCallback = new("LEX311", "A callback method is missing", IsError: true);
    public static readonly Problem WrongCallback = new("LEX312", "A callback method has the wrong shape", IsError: true);
    public static readonly Problem UnknownValueType = new("LEX313", "A value's type is not found", IsError: true);
    public static readonly Problem UnparsableValueType = new("LEX314", "A value's type cannot be used", IsError: true);
    public static readonly Problem UnknownKinds = new("LEX315", "The enum of kinds is not found", IsError: true);
    public static readonly Problem MissingKinds = new("LEX316", "The enum of kinds lacks members", IsError: true);
    public static readonly Problem SharedKindValue = new("LEX317", "Two kinds have one value", IsError: true);
    public static readonly Problem HiddenKinds = new("LEX318", "The enum of kinds is less accessible than the lexer", IsError: true);
    public static readonly Problem OwnTokenKind = new("LEX319", "The class has a TokenKind of its own", IsError: true);
}
