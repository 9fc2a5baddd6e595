namespace Lexsmith;

/// <summary><c>\r\n</c>, <c>\n</c> or <c>\r</c> is a <c>NewLine</c>. Both characters are taken out of every word and white space set.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class NewLineAttribute : RuleAttribute;
