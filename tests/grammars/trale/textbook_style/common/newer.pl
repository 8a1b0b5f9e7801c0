:- ale_flag(another, _, inf).
:- ale_flag(msl, _, off).
spelling forall Word ---> Sign do Sign = phon:[(a_ Word)].
