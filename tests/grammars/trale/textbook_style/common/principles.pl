Left^Right^(phrase, dtrs:[phon:Left, phon:Right]) *> phon:append(Left, Right).
phrase *> (head:Head, head_dtr:head:Head, other_dtr:sign).
phrase *> (dtrs:[H, N], head_dtr:H, other_dtr:(N, head:(@not(det), @not(adjunct), @not(noun), @not(verb)))
          ; dtrs:[N, H], head_dtr:H, other_dtr:N).
headed_phrase cons head_dtr:sign.

schema(argument, (subcat:without(N, Whole), head_dtr:subcat:Whole, other_dtr:(N, subcat:[]))).
schema(adjunct, (subcat:List, head_dtr:(H, subcat:List), other_dtr:head:mod:H)).
(Type *> Description) :- schema(Name, Description), atom_concat(Name, '_phrase', Type).
(binary(Type) rule (Type, dtrs:[A, B]) ===> cat> A, cat> B) :- immed_subtypes(phrase, Types), member(Type, Types).
