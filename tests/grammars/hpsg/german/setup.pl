% Settings. The directives are for TRALE and its Prolog system alone.

:- use_module(library(system)).
:- chart_display.
:- nofs.
:- ale_flag(subtypecover, _, on).
:- ( environ('HPSG_DEBUG', yes) -> [debugging] ; true ).

graphviz_option(svg).
show_signature :- tell('signature.dot'), write(digraph), nl, told, shell('dot -Tsvg signature.dot').

hidden_feat(dtrs).
hidden_feat(head_dtr).
hidden_feat(non_head_dtrs).

>>> phon.
head <<< subcat.
subcat <<< spr.

root_symbol(@utterance).
decl_symbol(@clause(verb_second)).
que_symbol(@clause(verb_first)).
