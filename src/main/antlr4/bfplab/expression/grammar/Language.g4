// Chains are loops, not recursion, so that only brackets deepen the stack.
grammar Language;

// The reader gives names these types, since what a name means depends on where the text is used.
tokens { FUNCTION, WHILE, IF, ELSE, END, AND, OR, NOT }

whole       : disjunction EOF;
statement   : (NAME (EQUALS | ASSIGN) disjunction | (WHILE | IF) disjunction | ELSE | END)? EOF;

disjunction : conjunction (OR conjunction)*;
conjunction : relation (AND relation)*;
relation    : NOT? sum (signs += (COMPARE | EQUALS) sum)*;
sum         : product (signs += (PLUS | MINUS) product)*;
product     : signed factor*;
factor      : sign = (TIMES | OVER | REMAINDER) signed | power;
signed      : (PLUS | MINUS)* power;
power       : base exponent*;
exponent    : POWER (PLUS | MINUS)* base;
base        : atom SUPERSCRIPT?;
atom        : NUMBER | NAME | OPEN disjunction CLOSE | FUNCTION OPEN disjunction (COMMA disjunction)* CLOSE;

NUMBER      : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+\-]? [0-9]+)?;
NAME        : [\p{L}_] [\p{L}\p{M}0-9_.\u2080-\u2089]* | '\u221A';
SUPERSCRIPT : '\u207B'? [\u2070\u00B9\u00B2\u00B3\u2074-\u2079]+;
POWER       : '^' | '**';
PLUS        : '+';
MINUS       : [\-\u2212\u2013];
TIMES       : [*\u00B7\u00D7\u22C5];
OVER        : [/\u00F7];
REMAINDER   : '%';
COMPARE     : '<' | '>' | '<=' | '>=' | '==' | '!=' | [\u2264\u2265\u2260];
EQUALS      : '=';
ASSIGN      : ':=' | '\u2190';
OPEN        : [([{];
CLOSE       : [)\]}];
COMMA       : ',';
COMMENT     : '#' .*? EOF -> skip;
SPACE       : [\p{White_Space}\u001C-\u001F]+ -> skip;
OTHER       : .;
