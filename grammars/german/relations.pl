% Relations that several rules share, as Universal Dependencies' German-GSD has them.
%
% A rule's last braces mark its head and the other daughters' relations. Content words are heads: the main verb of its
% auxiliaries, the predicate of "sein", the noun of its preposition. Weights choose among alternatives.

as_subject macro (clausal -> csubj ; nsubj ; expl ; csubj).
as_object macro (register:reflexive_form -> (obj ; obl:arg ; expl:pv) ; obj ; ccomp).
as_dative macro (obl:arg ; obj).
as_clause macro (infp -> (xcomp ; ccomp ; csubj ; advcl ; acl) ; ccomp ; csubj ; advcl ; parataxis).

% Of a verb, or of the predicate of "sein".
as_adjunct macro
    ( pp -> (obl ; nmod ; advmod ; xcomp ; obj) ; clausal -> (advcl ; ccomp ; csubj ; acl ; conj ; parataxis)
    ; adjectival -> movable(advmod ; xcomp) ; joiner -> movable(cc ; advmod) ; itj -> (discourse ; advmod)
    ; filler -> (expl ; nsubj) ; aside -> movable(dep) ; advp -> movable(advmod ; obl ; nmod ; advcl)
    ; movable(advmod) ).

% Before a noun, and after it.
as_determiner macro (det ; det:poss ; nmod ; advmod).
as_attribute macro (num -> movable(nummod ; nmod) ; amod ; nummod ; det ; compound ; nmod ; movable(conj)).
as_postnominal macro (locator -> advmod ; nmod).
as_name macro (num -> (nmod ; nummod ; appos) ; movable(flat ; appos) ; nmod).
as_part macro movable(compound ; nmod).

% Inside an attribute.
as_modifier macro (pp -> (obl ; nmod) ; part -> compound ; movable(advmod) ; obl).
