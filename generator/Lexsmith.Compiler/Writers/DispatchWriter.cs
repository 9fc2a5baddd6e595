using Lexsmith.Compiler.Grammars;

namespace Lexsmith.Compiler.Writers;

/// <summary>Writes a stored token's <c>Accept</c> and <c>Match</c>.</summary>
internal static class DispatchWriter
{
    public static void Write(CodeWriter code, Grammar grammar)
    {
        foreach (var form in VisitorForm.All)
        {
            WriteAccept(code, grammar, form);
        }

        MatchWriter.Write(code, grammar);
    }

    private static void WriteAccept(CodeWriter code, Grammar grammar, VisitorForm form)
    {
        string visitor = "IVisitor" + form.TypeParameters;
        string more = form.HasResult ? ", " + form.TypeNames : "";
        code.Member($"""
            /// <summary>Calls the visitor's method for this token's kind.</summary>
            public {form.ReturnType} Accept{form.TypeParameters}({visitor} visitor{form.ContextParameter}) => Accept<{visitor}{more}>(ref visitor{form.ContextArgument});

            /// <summary>Calls the visitor's method for this token's kind. A struct is neither boxed nor copied.</summary>
            public {form.ReturnType} Accept<TVisitor{more}>(ref TVisitor visitor{form.ContextParameter})
            """);
        using (code.Block($"    where TVisitor : {visitor}"))
        {
            string Call(Kind kind) => $"visitor.Visit{kind.Name}(this{form.ContextArgument})";
            if (form.HasResult)
            {
                KindSwitch.WriteExpression(code, grammar, "return", Call, ";");
                return;
            }

            KindSwitch.WriteStatement(code, grammar, kind => $"{Call(kind)}; break;");
        }
    }
}
