lexer grammar XmlLexer;

COMMENT : [ \t]* '<!--' .*? '-->' -> channel(HIDDEN) ;
CDATA : '<![CDATA[' .*? ']]>' ;
PROLOG_OPEN : '<?xml' BLANK -> pushMode(TAG) ;
INSTRUCTION : '<?' (~'x' | 'x' ~'m' | 'xm' ~'l' | 'xml' ~[ \t\r\n]) .*? '?>' ;
DECLARATION_OPEN : '<!' [A-Za-z]+ -> pushMode(DECLARATION) ;
END_TAG_OPEN : '</' -> pushMode(TAG) ;
TAG_OPEN : '<' -> pushMode(TAG) ;

// Of rules that match as much, the first wins: so TEXT is never all white space.
// A blank within a line may part two words, as in `<b>a</b> <i>b</i>`.
SPACE : [ \t]+ ;
INDENTATION : BLANK+ -> skip ;
TEXT : ~'<'+ ;

fragment BLANK : [ \t\r\n] ;
fragment QUOTED : '"' ~'"'* '"' | '\'' ~'\''* '\'' ;

mode TAG;

TAG_CLOSE : '>' -> popMode ;
EMPTY_TAG_CLOSE : '/>' -> popMode ;
PROLOG_CLOSE : '?>' -> popMode ;
EQUALS : '=' ;
VALUE : QUOTED ;
NAME : ~[ \t\r\n<>/=?"']+ ;
TAG_BLANK : BLANK+ -> skip ;
// A tag that is never closed ends at the next one.
NEXT_END_TAG : '</' -> type(END_TAG_OPEN) ;
NEXT_TAG : '<' -> type(TAG_OPEN) ;

mode DECLARATION;

DECLARATION_CLOSE : '>' -> popMode ;
SUBSET_OPEN : '[' ;
SUBSET_CLOSE : ']' ;
INNER_COMMENT : '<!--' .*? '-->' -> channel(HIDDEN) ;
INNER_INSTRUCTION : '<?' .*? '?>' -> type(INSTRUCTION) ;
INNER_OPEN : '<!' [A-Za-z]+ -> type(DECLARATION_OPEN), pushMode(DECLARATION) ;
INNER_VALUE : QUOTED -> type(VALUE) ;
MARK : [()|,?*+] ;
INNER_NAME : ~[ \t\r\n<>[\]()|,?*+"']+ -> type(NAME) ;
DECLARATION_BLANK : BLANK+ -> skip ;
