% The constructs together, spread over files as in a grammar that shares its core with others.
% 1: der mann schläft
% 1: die männer schlafen
% 0: die männer schläft
% 1: der mann den hund kennt
% 1: den hund der mann kennt
% 0: der mann der hund kennt
% 1: der kleine mann schläft
% 0: der mann kleine schläft
% 1: der mann oft schläft
% 0: der mann oft oft
% 1: der mann schlief
:- multifile ':='/2, '*>'/2, if/2, fun/1.
:- discontiguous (~~>)/2.
:- [setup].
signature(signature).
:- ['common/lists', 'common/negation', 'common/principles'].
:- [lexicon].
root_symbol(@root).
root := (head:verb, subcat:[]).
examples(['  Der Mann schläft.']).
