parser grammar XmlParser;

options { tokenVocab = XmlLexer; }

// Fragments with several roots, and DTDs, are common enough to be taken as they are.
document : (prolog | declaration | element | INSTRUCTION | CDATA | TEXT | SPACE)* EOF ;

prolog : PROLOG_OPEN attributes PROLOG_CLOSE ;

declaration : DECLARATION_OPEN (NAME | VALUE | MARK)* subset? DECLARATION_CLOSE ;

subset : SUBSET_OPEN (declaration | INSTRUCTION | NAME)* SUBSET_CLOSE ;

element : start_tag content end_tag | TAG_OPEN NAME attributes EMPTY_TAG_CLOSE ;

start_tag : TAG_OPEN NAME attributes TAG_CLOSE ;

attributes : attribute* ;

attribute : NAME EQUALS VALUE ;

content : (element | INSTRUCTION | CDATA | TEXT | SPACE)* ;

end_tag : END_TAG_OPEN NAME TAG_CLOSE ;
