% Relations that several rules share, as Universal Dependencies' German-GSD has them.
%
% A rule's last braces mark its head and the other daughters' relations. Content words are heads: the main verb of its
% auxiliaries, the predicate of "sein", the noun of its preposition. Weights choose among alternatives.

as_subject macro (clausal -> csubj ; nsubj ; expl).
as_object macro (obj ; obl ; expl:pv).
as_dative macro (obl:arg ; obj).
as_clause macro (infp -> (xcomp ; ccomp ; csubj ; advcl ; acl) ; ccomp ; csubj ; advcl ; parataxis).

% Of a verb, or of the predicate of "sein".
as_adjunct macro
    ( pp -> (obl ; nmod ; advmod ; xcomp ; obj) ; clausal -> (advcl ; ccomp ; csubj ; acl ; conj ; parataxis)
    ; adjectival -> (advmod ; xcomp) ; joiner -> (cc ; advmod) ; itj -> (discourse ; advmod) ; filler -> (expl ; nsubj)
    ; aside -> dep ; advp -> (advmod ; obl ; nmod ; advcl) ; advmod ).

% Before a noun, and after it.
as_determiner macro (det ; det:poss ; nmod ; advmod).
as_attribute macro (num -> (nummod ; nmod) ; amod ; nummod ; det ; compound).
as_postnominal macro (locator -> advmod ; nmod).
as_name macro (num -> (nmod ; nummod ; appos) ; flat ; appos ; nmod).

% Inside an attribute.
as_modifier macro (pp -> (obl ; nmod) ; advmod ; obl).
