% Noun, numeral, adjective and preposition phrases, whole or split.
%
% A split phrase has the same tree as a whole one. Only the field of its first daughter differs: in the phrase's
% own region if it is whole, at the start of the clause if the clitics have cut it off.

% ---- Noun phrases

% Taj čovjek je došao. Taj je čovjek došao. Lijepu je Ivan kupio kuću. ... čiju je knjigu čitao.
(np, @agr(C, N, G), person:third, sort:Sort, @in(K, Pol)) *-->
  [(adjectival, @agr(C, N, G), @in(K, Pol)),
   ((noun ; proper ; np ; coordinate_np), @agr(C, N, G), person:third, sort:Sort, polarity:Pol),
   {2:head, 1:(amod ; det ; nummod ; nmod ; compound),
    1 < 2, ( (1 matches specf ; 1 matches attrf ; 1 matches wh_spec), compacts(0)
           ; (1 matches start_spec ; 1 matches start ; 1 matches sub_start), cost(1) )}].

% samo Ivan, svi mi
(np, @agr(C, N, G), person:P, sort:Sort, polarity:Pol) *-->
  [(focus ; focus_adverb), ((head ; np), @agr(C, N, G), person:P, sort:Sort, polarity:Pol),
   {2:head, 1: @as_focus, 1 matches specf, 1 << 2, compacts(0)}].
(np, @agr(C, N, G), person:P, sort:Sort) *-->
  [(predeterminer, @agr(C, N, G)), (pronominal, @agr(C, N, G), person:P, sort:Sort),
   {2:head, 1:(det ; amod), 1 matches specf, 1 << 2, compacts(0), cost(1)}].

as_focus macro movable(advmod ; discourse ; cc).

% nešto slatko, ništa novo
(np, @agr(C, sg, neut), person:third, sort:notion, polarity:Pol) *-->
  [(pronoun, @agr(C, sg, neut), sort:notion, polarity:Pol), (adjective, @agr(C, sg, neut)),
   {1:head, 2:amod, 2 matches pron_attr, 1 << 2}].

% mi Hrvati, od njih samih
(np, @agr(C, pl, G), person:P, sort:being) *-->
  [(pronoun, @agr(C, pl, G), person:(P, (first ; second))), (n, @agr(C, pl, G)),
   {1:head, 2:appos, 2 matches pron_attr, 1 << 2, cost(2)}].
(np, @agr(C, N, G), person:P, sort:Sort) *-->
  [(pronoun, @agr(C, N, G), person:P, sort:Sort), (predeterminer, @agr(C, N, G)),
   {1:head, 2:(det ; amod), 2 matches pron_attr, 1 << 2, cost(1)}].

% The noun with what follows it.
(np, @agr(C, N, G), person:P, sort:Sort, polarity:Pol) *-->
  [(head, @agr(C, N, G), person:P, sort:Sort, polarity:Pol, adnominal:Adnominal),
   (nominal, case:Adnominal)?,                                                % knjiga moga brata
   ( prepositional, leans:(to_noun ; to_either ; to_verb, cost(2)),
       modifies:(Sort, (being ; thing ; (time ; entity), cost(1.5)))          % names and times seldom have one
   ; (proper, ( case:C, number:N, sort:(Sort ; entity), cost(0.5)             % pjesnik Tin, u gradu Splitu
              ; case:nom, sort:entity, cost(2) )) goal common(Adnominal)      % u hotelu Park
   ; clausal, kind:(relative, of_number:N, of_gender:G)                       % čovjek koji spava
   ; (clausal, kind:(reported ; infinitival), cost(2)) goal notional(Sort)    % vijest da dolazi
   ; (nominal, case:(dat ; ins), cost(2)) goal deverbal(Sort, Adnominal)     % pomoć obiteljima
   ; ((n ; np), case:(C, (nom ; acc)), number:N, cost(3)) goal is_open(Sort)  % zemlje članice
   ; label                                                                    % soba 12
   ; reduced, agrees: @its(C, N, G)                                           % pismo napisano olovkom
   ; apposition, apposed:C                                                    % Ivan, moj brat
   ; aside ; comma )*,
   {1:head, 2:movable(nmod ; flat ; amod ; appos ; nummod),
    3:( prepositional -> movable(nmod ; obl) ; nominal -> (flat ; appos ; nmod ; conj) ; label -> (nummod ; flat ; nmod ; amod)
      ; (apposition ; aside) -> movable(appos ; conj ; parataxis ; flat ; nmod) ; comma -> punct
      ; movable(acl ; amod ; xcomp ; advcl ; parataxis ; ccomp) ),
    (1 matches nof ; 1 matches pronf), (found(2) ; found(3)), 1 << 2, 1 < 3, compacts(0)}].

is_open(Sort) :- get_type(Sort, thing).                                       % only a tagged noun has just this sort
common(gen) if true.
notional(notion) if true.
deverbal(notion, gen) if true.

% Većina je studenata došla.
(np, @agr(C, N, G), person:third, sort:Sort) *-->
  [(n, @agr(C, N, G), sort:(Sort, lifeless)), ((noun ; proper ; nominal_phrase), case:gen),
   {1:head, 2:nmod, 1 matches vf, 2 matches mf, 1 < 2, cost(3)}].

% Lav Tolstoj je pisac. Lav je Tolstoj pisac. Tagged names need not agree: many foreign ones do not decline.
(full_name, @agr(C, N, G), sort:Sort, adnominal:Adnominal) *-->
  [(given_name, @agr(C, N, G), sort:Sort, adnominal:Adnominal),
   (surname, (case:C, gender:G ; case:C, sort:entity, cost(0.5) ; case:direct, sort:entity, cost(2)) ; label)+,
   {1:head, 2:(flat:name ; nmod ; nummod), 1 < 2, (1 matches name_first, compacts(0) ; 1 matches vf, 2 matches mf, cost(3))}].

(apposition, apposed:C) *--> [comma, (nominal, case:C), {2:head, 1:punct, 1 << 2, cost(2)}].
apposition *-->                                                               % running text may leave it undeclined
  [(comma, use:lax), (nominal, case:nom), {2:head, 1:punct, 1 << 2, cost(6)}].

(reduced, agrees: @its(C, N, G)) *-->
  [((adjective ; ap), @agr(C, N, G)), (modifier ; nominal, case:(dat ; ins ; gen, cost(2) ; nom, cost(4)))+, comma?,
   {1:head, 2:movable(obl ; advmod ; obj ; iobj ; xcomp ; nmod), 3:punct, compacts(0), cost(3)}].

% ---- Numerals
%
% The last numeral chooses the noun's form and the verb's: dva su studenta došla, pet je studenata došlo.

higher_digits macro (numeral, case:nom, number:sg, its_noun:noun_expressed).

(qp, @agr(C, N, G), person:third, sort:Sort, link:K) *-->
  [(focus ; focus_adverb ; adjectival, @agr(C1, N1, G1))*,
   (@higher_digits)*,                                                          % dvadeset pet
   (quantifier, @agr(C, N, G), counts: @its(C1, N1, G1), its_noun:noun_expressed, link:K),
   (nominal, @agr(C1, N1, G1), sort:Sort),
   {4:head, 1:(adjectival -> (amod ; det) ; movable(advmod(3) ; advmod ; discourse)), 2:nummod, 3:(nummod ; det ; advmod),
    1 matches q_spec, 2 matches numf, 1 < 3, 2 < 3, 3 < 4,
    ( (3 matches numf ; 3 matches wh_spec), compacts(0)
    ; (3 matches start_numeral ; 3 matches sub_start), cost(1) )}].

% pet ili šest; pet milijuna, deset posto
(numeral, @agr(C, N, G), counts:Counted, its_noun:Noun) *-->
  [numeral, conjunction, (quantifier, @agr(C, N, G), counts:Counted, its_noun:Noun),
   {1:head, 2:cc(3), 3:conj, 2 matches num_join, 1 << 2, 2 << 3}].
(numeral, @agr(direct, N, G), counts:its_case:gen) *-->
  [(quantifier, number:N, gender:G, its_noun:noun_expressed), magnitude, {1:head, 2:flat, 1 << 2}].

% With no noun (Došla su dva), or with od (dva od njih, više od sto ljudi).
(qp, @agr(C, N, G), person:third, sort:entity) *-->
  [(focus ; focus_adverb)*, (@higher_digits)*, (numeral, @agr(C, N, G), its_noun:noun_understood),
   {3:head, 1: @as_focus, 2:nummod, 1 matches q_spec, 3 matches numf, compacts(0), 1 < 3, 2 < 3, cost(3)}].
(qp, @agr(C, N, G), person:third, sort:entity) *-->
  [(focus ; focus_adverb)*, (numeral, @agr(C, N, G), its_noun:noun_expressed), (pp, leans:to_noun),
   {2:head, 1: @as_focus, 3:nmod, 1 matches q_spec, 2 matches numf, compacts(0), 1 < 2, 2 << 3}].
(qp, @agr(C, N, G), person:third) *-->
  [(focus ; focus_adverb)*, ((quantity ; wh_quantity), @agr(C, N, G)), (pp, leans:to_noun),
   {3:head, 1: @as_focus, 2:movable(advmod ; det), 1 matches q_spec, 2 matches numf, compacts(0), 1 < 2, 2 << 3}].

% What is counted may be a clitic, which stays in its cluster: Bilo nas je troje. Imam ih pet.
(qp, @agr(C, N, G), person:third, sort:being) *-->
  [(clitic, case:gen, number:pl, sort:being), (qp, @agr(C, N, G), sort:entity), {1:head, 2:nummod, cost(1)}].

% ---- Adjective, adverb and preposition phrases

(ap, @agr(C, N, G), polarity:Pol) *-->
  [(degree ; (focus_adverb ; adverb, polarity:Pol), cost(1))+, (adjective, @agr(C, N, G)),
   {2:head, 1: @as_focus, 1 < 2, compacts(0)}].

advp *--> [(degree ; focus ; focus_adverb, cost(1)), (adverb ; focus_adverb), {2:head, 1: @as_focus, 1 << 2}].

advp *--> [n, adverb, {2:head, 1:obl, 1 matches spanf, 1 << 2, cost(1)}].

% A preposition is next to its noun phrase, even to a split one: U veliku je sobu ušao. An undeclined numeral does
% for any case: s pet prijatelja.
(pp, leans:Leaning, modifies:Sort, @in(K, Pol)) *-->
  [(focus ; focus_adverb)*,
   (p, takes:C, tends:Leaning, fits:Sort),
   (nominal, case:C, @in(K, Pol) ; (qp, case:gen) goal oblique_case(C)),
   {3:head, 1: @as_focus, 2:case, 1 matches p_focus, 1 < 2, 2 << 3}].

oblique_case((dat ; loc ; ins)) if true.

% kao dijete, bolje nego jučer; od danas, za po kući
(pp, leans:Leaning, modifies:Sort) *-->
  [(focus ; focus_adverb)*,
   (comparison, tends:Leaning, fits:Sort),
   (nominal, case:(direct ; dat ; ins) ; adjectival, case:nom, cost(1) ; modifier),
   {3:head, 1: @as_focus, 2:(case ; mark ; cc), 1 matches p_focus, compacts(0), 1 < 2, 2 << 3}].
(pp, leans:Leaning, modifies:Sort) *-->
  [(p, takes:(gen ; acc), tends:(Leaning, (to_noun ; to_either)), fits:Sort), (circumstance ; pp),
   {2:head, 1:case, 1 matches pf, 1 << 2, cost(5)}].

% ---- Coordination

joining macro (comma -> punct ; cc(3)).

(coordinate_np, case:C, number:N, gender:G, person:P, sort:Sort) *-->
  [(nominal, case:C, gender:G1, person:P1, sort:Sort),
   (conjunction, joint:N),
   (nominal, case:C, gender:G2, person:P2),
   (conjunction ; comma)?,
   {1:head, 2:cc(3), 3:movable(conj), 4:(comma -> punct ; cc),
    compacts(0), 1 < 2, 2 << 3, 4 < 2, joint_gender(G1, G2, G), joint_person(P1, P2, P)}].
(coordinate_np, case:C, number:N, gender:G, person:P, sort:Sort) *-->
  [(nominal, case:C, gender:G1, person:P1, sort:Sort),
   comma,
   (coordinate_np, case:C, number:N, gender:G2, person:P2),
   {1:head, 2:punct, 3:conj, 1 << 2, 2 << 3, joint_gender(G1, G2, G), joint_person(P1, P2, P)}].

(coordinate_np, case:C, number:pl, person:third, sort:Sort) *-->               % in a list, no conjunction need come
  [((noun ; proper ; np), case:C, sort:Sort), comma, (nominal, case:C), comma, ((noun ; proper ; np), case:C),
   {1:head, 2:punct, 3:conj, 4:punct, 5:conj, 3 matches middle, 1 << 2, 2 << 3, 3 << 4, 4 << 5, cost(4)}].

% Ivan i Ana koji spavaju
(np, @agr(C, N, G), person:third, sort:Sort) *-->
  [(coordinate_np, @agr(C, N, G), sort:Sort), (clausal, kind:(relative, of_number:pl)),
   {1:head, 2:acl, 2 matches shared, 1 << 2, cost(1)}].

% Ana i Marija su došle, but Ana i Ivan su došli. Ti i ja čitamo.
joint_gender(fem, fem, fem) if true.
joint_gender(fem, non_fem, masc) if true.
joint_gender(non_fem, _, masc) if true.

joint_person(third, P, P) if true.
joint_person(second, first, first) if true.
joint_person(second, (second ; third), second) if true.
joint_person(first, _, first) if true.

(coordinate_pp, leans:Leaning, modifies:Sort) *-->
  [(pp, leans:Leaning, modifies:Sort), (conjunction ; comma)+, prepositional,
   {1:head, 2: @joining, 3:conj, 1 < 3, compacts(0)}].

(ap, @agr(C, N, G)) *-->
  [(adjectival, @agr(C, N, G)), (conjunction ; comma), (adjectival, @agr(C, N, G)),
   {1:head, 2: @joining, 3:conj, 1 << 2, 2 << 3}].

advp *--> [adverb, (conjunction ; comma)+, (adverb ; advp), {1:head, 2: @joining, 3:conj, 1 < 3, compacts(0)}].
