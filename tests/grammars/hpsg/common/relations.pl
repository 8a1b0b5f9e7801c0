% List relations. Each waits until one of its lists is known to be empty or not.

fun append(+,+,-).
append(Front, Back, Whole) if
  when((Front = (e_list ; ne_list) ; Whole = (e_list ; ne_list)),
       undelayed_append(Front, Back, Whole)).

undelayed_append([], List, List) if true.
undelayed_append([First|Front], Back, [First|Rest]) if append(Front, Back, Rest).

fun without(+,+,-).
without(Item, List, Others) if
  when((List = (e_list ; ne_list) ; Others = (e_list ; ne_list)),
       undelayed_without(Item, List, Others)).

undelayed_without(Item, [Item|Others], Others) if true.
undelayed_without(Item, [First|List], [First|Others]) if without(Item, List, Others).

fun phon_of(+,-).
phon_of(Signs, Phon) if when(Signs = (e_list ; ne_list), undelayed_phon_of(Signs, Phon)).

undelayed_phon_of([], []) if true.
undelayed_phon_of([phon:Phon|Signs], append(Phon, phon_of(Signs))) if true.

fun rels_of(+,-).
rels_of(Signs, Rels) if when(Signs = (e_list ; ne_list), undelayed_rels_of(Signs, Rels)).

undelayed_rels_of([], []) if true.
undelayed_rels_of([rels:Rels|Signs], append(Rels, rels_of(Signs))) if true.
