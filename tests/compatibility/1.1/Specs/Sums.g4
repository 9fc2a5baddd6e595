grammar Sums;
sum     : NUMBER ('+' NUMBER)* EOF ;
NUMBER  : [0-9]+ ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
BLANK   : [ \t\r\n]+ -> skip ;
