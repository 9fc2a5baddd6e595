// JSON with comments, as an ANTLR user would write it.
grammar Data;

document : value EOF ;
value    : record | list | STRING | NUMBER | 'true' | 'false' | 'null' ;
record   : '{' (member (',' member)*)? '}' ;
member   : STRING ':' value ;
list     : '[' (value (',' value)*)? ']' ;

STRING  : '"' (ESCAPE | ~["\\\u0000-\u001F])* '"' ;
NUMBER  : '-'? ('0' | [1-9] DIGIT*) ('.' DIGIT+)? ([eE] [+-]? DIGIT+)? ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
BLANKS  : [ \t\r\n]+ -> skip ;

fragment ESCAPE : '\\' (["\\/bfnrt] | 'u' HEX HEX HEX HEX) ;
fragment DIGIT  : [0-9] ;
fragment HEX    : [0-9a-fA-F] ;
