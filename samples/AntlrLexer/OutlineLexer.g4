// OutlineLexer.cs is what ANTLR makes of this: antlr4 -Dlanguage=CSharp OutlineLexer.g4
lexer grammar OutlineLexer;

options { superClass = OutlineLexerBase; }

tokens { INDENT, DEDENT }

TITLE   : {Line == 1}? '#' ~[\r\n]* ;
WORD    : [\p{L}\p{N}#]+ ;
NEWLINE : '\r'? '\n' ' '* { EmitIndentation(); } ;
ASIDE   : '(' (ASIDE | ~[()])* ')' -> skip ;
BLANK   : ' '+ -> skip ;
