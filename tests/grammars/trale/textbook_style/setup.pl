:- trale_milca_version('2.7.12') -> true ; ['common/newer'].
:- nochart_debug, german, notcl_warnings.
:- (current_prolog_flag(dialect, sicstus) -> use_module(library(system)) ; true).
:- dynamic option/1.
:- assert(option(past_tense)).
hidden_feat(F) :- introduce(F, phrase).
>>> phon.
try :- rec[der,mann,schläft].
