// Short specs that each show one thing. `chosen` is the start of the token to explain first.
const raw = String.raw;

export const examples = [
    {
        name: 'A small language',
        spec: raw`# Change a rule, and the input is cut again as you type.
# Or paste an ANTLR grammar over all of this.
lexer CalcLexer

# Blanks and comments are trivia: left out unless asked for.
whitespace [ \t\r\n]
comment    "//"
comment    "/*" "*/" -> nested

# A first character, then any number of others.
word       [\p{L}_] [\p{L}\p{Nd}_]
number     -> exponent, hex
quote      '"' -> escape "\\"

# Each of these gets a kind: LetKeyword, Plus, EqualEqual.
keywords   let if else true false
symbols    + - * / ( ) { } , ; = == != < <= > >=

# Anything else is a regular expression.
token Color = /#[0-9a-f]{6}/ -> ignorecase
`,
        input: raw`// Click any token to see why it won.
let letter = "caf\u00e9";
let größe = 0xFF * 1.5e3;

/* Comments /* may nest */ like this. */
if (größe >= 1000) {
    paint(#FF8800, "it is \"big\"");
}
`,
        chosen: 'let letter',
    },
    {
        name: 'Modes: interpolation',
        spec: raw`# A mode is a set of rules. push enters one, and pop goes back.
lexer TemplateLexer

whitespace [ \t\r\n]
word       [a-zA-Z_] [a-zA-Z0-9_]
number
symbols    ( ) , . + ? :
symbols    StringStart = '"' -> push Quoted

mode Quoted -> unclosed "the string is not closed"
token      StringText = /([^"{\\]|\\.)+/
symbols    { -> push Hole
symbols    StringEnd = '"' -> pop

# A hole has the rules of Main too, so strings nest.
mode Hole : Main
symbols    } -> pop
`,
        input: `print("Hello, {user.name}!")
print("You have {count} {many ? "new {noun}s" : noun}.")
`,
        chosen: '{user',
    },
    {
        name: 'Context and lookahead',
        spec: raw`lexer ContextLexer

whitespace [ \t\r\n]
word       [a-zA-Z_] [a-zA-Z0-9_]
symbols    = / ( ) ; ..

# A slash starts a regex only where no value comes before it.
token Regex = /\/[^\/\n]+\/[a-z]*/
    -> notafter Word Number CloseParen

# 1. is a number, unless a second dot makes it a range.
token Number = /[0-9]+/
token Number = /[0-9]+\.[0-9]*/ -> notbefore "."

# A name that a parenthesis follows, however far off.
token Call = /[a-zA-Z_]\w*/ -> before / *\(/
`,
        input: `half = total / 2 / count;
digits = /[0-9]+/g;
sum (1..10);
ratio = 1. / 3;
`,
        chosen: '/ 2',
    },
    {
        name: 'Heredocs',
        spec: raw`lexer ShellLexer

whitespace [ \t]
newline
comment    "#"
word       [a-zA-Z_./] [a-zA-Z0-9_./-]
symbols    | < >

# The body starts on the next line. {} stands for the text
# of the opener's named group.
block Heredoc = /<<(?<tag>[A-Z]+)/ /{}/
`,
        input: `# Two may open on one line.
diff <<OLD <<NEW | less
Dear Ada,
see you at NOON
OLD
Dear Ada,
see you at ONE
NEW
echo done
`,
        chosen: '<<OLD',
    },
    {
        name: 'Log lines with parts',
        spec: raw`# A named group is a part of the token, found when you ask.
lexer LogLexer

fragment Ip = /[0-9]+(\.[0-9]+){3}/
fragment Request = /"(?<method>[A-Z]+) (?<path>[^ "]+)"/

token Served = /(?<address>{Ip}) {Request} (?<status>[23]\d\d)/
token Failed = /(?<address>{Ip}) {Request} (?<status>[45]\d\d)/
newline -> trivia
`,
        input: `192.0.2.14 "GET /index.html" 200
198.51.100.7 "POST /api/orders" 201
203.0.113.90 "GET /favicon.ico" 404
192.0.2.14 "GET /docs" 301
`,
    },
    {
        name: 'An ANTLR grammar',
        spec: raw`// Lexsmith reads ANTLR's grammars as they are, without Java.
grammar Query;

query : SELECT ID (',' ID)* FROM ID (WHERE test)? ';' ;
test  : ID ('=' | '<' | '>=') (NUMBER | STRING) ;

SELECT : 'select' ;
FROM   : 'from' ;
WHERE  : 'where' ;

ID     : LETTER (LETTER | DIGIT)* ;
NUMBER : DIGIT+ ('.' DIGIT+)? ;
STRING : '\'' (~'\'' | '\'\'')* '\'' ;

COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
WS      : [ \t\r\n]+ -> skip ;

fragment LETTER : [a-zA-Z_] ;
fragment DIGIT  : [0-9] ;
`,
        input: `/* A rule keeps its name. */
select name, selected from planets where mass >= 0.5;
select id from moons where name = 'Io';
`,
        chosen: 'select name',
    },
];
