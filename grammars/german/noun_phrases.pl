% Noun phrases.
%
%     focf  sprf  extf              adjf   nof      appf    genf       postf    relf
%     auch  die   von uns gelobte   junge  Ärztin   Weber   der Klinik in Bonn, die ...

npr topo [focf*, {sprf}, adjf*, partf*, nof, appf*, {genf}, {postf}, late_postf*, {relf}, {clausef}].
npr topo [focf*, sprf, adjf*, extf, adjf*, partf*, nof, appf*, {genf}, postf*, {relf}].
npr topo [focf*, sprf, adjf*, last_adjf, {genf}, postf*, {relf}].       % die neuen aus Bonn
npr topo [focf*, {sprf}, adjf*, comma_nof, apposf].                      % Anna, die Ärztin,
npr topo [focf*, {sprf}, adjf*, comma_nof, listf].                       % Anna, Eva und Peter
npr topo [focf*, {sprf}, adjf*, unit_nof, contentf].                     % ein Glas kaltes Wasser
npr topo [focf*, pronf, {genf}, postf*, {relf}].                        % einer der Gäste; alles, was ...
npr topo [focf+, personf].                                                % nur du
npr topo [focf*, personf, quantityf].                                     % wir alle
npr topo [focf*, numf].                                                  % (um) acht

npr <<-- (matrix; vf; mf; sub_mf; wh_mf; inf_mf; tail_mf; vp_mf; vp_nomf; fragf; hangf; asidef; afterf;
          topic_lv; contentf; measuref; listf; objf; fused_objf; post_objf; genf; ext_argf;
          np_leftf; np_rightf; amountf; saying_mf; openingf).

% After "im" or "zur" the phrase lacks its article; a phrase of time can be an adverbial.
npr matched_by (np ; nbar, decl:weak, number:sg, case:acc_dat ; advp ; bare_np).
compacts([nbar, ap, advp]).

(focus ; predet ; neg, cost(3)) matches focf.
(locator, cost(3)) matches postf.                                        % das Wetter hier
(det ; wh_det, link:question) matches sprf.
((adj, ending:attributive) ; num) matches adjf.
((adj, ending:attributive, cost(7)) matches last_adjf) :-
    \+ (feat(source, dictionary), feat(lower, Word), is_place_adjective(Word)).
part matches partf.
noun matches nof.
(n, sort:measure, register:strict) matches unit_nof.
% The link keeps this use apart, so that `tgc orders` moves a comma with a noun only where the noun needs it.
((noun, register:strict, link:before_comma, cost(3)) matches comma_nof) :- followed_by(',').
(pn ; num, cost(1) ; n, register:free, cost(3) ; n, sort:time, number:sg, cost(3)) matches appf.
% After a comma, a typed "der" opens a relative clause.
(indef matches pronf) :- \+ (preceded_by(','), \+ tagged, feat(lower, Word), member(Word, [der, die, den, dem])).
pron matches personf.
(num, cost(2)) matches numf.

% An attribute would rather go with the nearest noun.
postf costs 1.   late_postf costs 2.   clausef costs 2.

% An apposition ends at a comma, or with the sentence.
apposr topo [{appos_sprf}, appos_adjf*, appos_nof].
apposr <<-- apposf.
apposr matched_by np.
det matches appos_sprf.
(adj, ending:attributive) matches appos_adjf.
((noun, register:strict, link:before_comma) matches appos_nof) :- (followed_by(',') ; sentence_final).

% The phrase that opens a relative clause or an indirect question: dessen alter Hund; welches Buch.
whnpr topo [wh_sprf, wh_adjf*, wh_nof].
whnpr <<-- (wh_cf; wh_objf).
whnpr matched_by np.
wh_det matches wh_sprf.
(adj, ending:attributive) matches wh_adjf.
noun matches wh_nof.

agr(C, G, N) macro (case:C, gender:G, number:N).
third(C, G, N, R) macro (np, person:third, @agr(C, G, N), register:R).

% ---- The noun and what follows it ----

after macro (np, case:gen ; pp, leans:(von ; to_noun ; to_verb, cost(2)) ; locator).
nbar(C, G, N, D, S, R) macro (nbar, @agr(C, G, N), decl:D, sort:S, register:R).

% Hund; Hund des Nachbarn; Hund im Garten
@nbar(C, G, N, D, S, R) *--> [part*, (noun, @agr(C, G, N), decl:D, sort:S, register:R), @after*, {1 < 2, 2 < 3},
                              {2:head, 1: @as_part, 3: @as_postnominal}].

% Frau Weber; Anna Weber; Mai 1990. With tagged nouns also: Firma Weber; drei Millionen Euro.
% Only in the genitive may a name differ from its title: des Doktors Weber; Frau Webers.
named(C, G, D) macro (noun, @agr(C, G, sg), decl:D, sort:(title ; name), register:strict).
@nbar(C, G, sg, D, name, strict) *-->
    [@named((C, non_gen), G, D), (pn, case:C)+, @after*, {1 < 2, 2 < 3}, {1:head, 2: @as_name, 3: @as_postnominal}].
@nbar(gen, G, sg, D, name, strict) *-->
    [@named(gen, G, D), pn+, @after*, {1 < 2, 2 < 3}, {1:head, 2: @as_name, 3: @as_postnominal}].
@nbar(C, G, sg, D, name, strict) *-->
    [(n, @agr(C, G, sg), decl:D, sort:calendar, register:strict), (num, number:sg), {1 << 2}, {1:head, 2: @as_name}].
% Without an article, a title need not decline: mit Präsident Weber.
@third(acc_dat, masc, sg, strict) *-->
    [(n, case:C, gender:masc, number:sg, sort:title), pn+, {1 < 2, get_type(C, nom), compacts(0), cost(2)},
     {1:head, 2: @as_name}].
% Ende Mai; Montag Abend
@nbar(C, G, sg, D, calendar, strict) *-->
    [(n, @agr(C, G, sg), decl:D, sort:calendar, register:strict), (n, sort:time, number:sg), (num, number:sg)?,
     {1 << 2, 2 << 3}, {1:head, 2:nmod, 3:nmod(2)}].
@nbar(C, G, N, D, S, free) *-->
    [part*, (noun, @agr(C, G, N), decl:D, sort:S, register:free), (noun ; num)+, @after*, {1 < 2, 2 < 3, 3 < 4},
     {2:head, 1: @as_part, 3: @as_name, 4: @as_postnominal}].

% die Firma Weber; Seite 12
@nbar(C, G, N, D, S, strict) *-->
    [part*, (n, @agr(C, G, N), decl:D, sort:Sort, register:(R, strict)),
     ((pn, case:nom, register:Name) goal may_name(R, Name) ; num, register:strict, cost(1))+, @after*,
     {1 < 2, 2 < 3, 3 < 4, labelled(Sort, S), cost(3)}, {2:head, 1: @as_part, 3: @as_name, 4: @as_postnominal}].

labelled((thing ; mass ; calling ; vehicle ; medium), mass) if true.
labelled(period, period) if true.

% Of the listed nouns and names, only titles and names go together: *Der Mann Jochen sieht.
may_name(Noun, Name) :- (get_type(Noun, with_clause) ; get_type(Name, ordinary)), !.

% (das) Lesen; (beim) Kochen: an infinitive with a capital.
((verb, form:inf, takes:comp:nothing, cost(3)) matches verbal_nounr) :- capitalised, \+ tagged.
verbal_nounr <<-- nof.
@nbar(non_gen, neut, sg, _, mass, ordinary) *-->
    [(verb, form:inf), @after*, {1 < 2, 1 matches verbal_nounr}, {1:head, 2: @as_postnominal}].

% Glas Wasser; Kilo Äpfel
@nbar(C, G, N, D, measure, strict) *-->
    [(n, @agr(C, G, N), decl:D, sort:measure), (bare_np, case:C, (number:pl ; number:sg, sort:mass)),
     {1 << 2, 2 matches contentf}, {1:head, 2:(nmod ; appos)}].

% A noun without its article, for the few places that allow one: Sie wird [Ärztin]. Sie fährt [Auto].
(bare_np, @agr(C, G, N), sort:S) *--> [@nbar(C, G, N, strong, S, strict)].

% ---- Adjective declension ----

@nbar(C, G, N, D, S, R) *-->
    [(adjectival, ending:E, number:N), @nbar(C, G, N, D, S, R), {1 << 2, declines(E, D, C, G, N)},
     {2:head, 1: @as_attribute}].

% declines(Ending, Declension, Case, Gender, Number)
declines(e, _, nom_acc, fem, sg) if true.             % die, eine, - frische Milch
declines(e, weak, nom, masc, sg) if true.             % der frische Wind
declines(e, weak, nom_acc, neut, sg) if true.         % das frische Brot
declines(e, strong, nom_acc, _, pl) if true.          % frische Eier
declines(en, _, acc, masc, sg) if true.               % den, einen, - frischen Wind
declines(en, weak, dat_gen, _, sg) if true.           % dem frischen Brot
declines(en, strong, gen, masc_neut, sg) if true.     % frischen Brotes
declines(en, weak, _, _, pl) if true.                 % die frischen Eier
declines(en, strong, dat, _, pl) if true.             % frischen Eiern
declines(er, strong, nom, masc, sg) if true.          % ein frischer Wind
declines(er, strong, dat_gen, fem, sg) if true.       % frischer Milch
declines(er, strong, gen, _, pl) if true.             % frischer Eier
declines(es, strong, nom_acc, neut, sg) if true.      % ein frisches Brot
declines(em, strong, dat, masc_neut, sg) if true.     % frischem Brot
declines(invariant, _, _, _, _) if true.              % drei, lila, Berliner

% ---- Whole phrases ----

% der Hund. The determiner says which declension follows it.
(@third(C, G, N, R), link:L) *-->
    [(determiner, @agr(C, G, N), demands:D, link:L), @nbar(C, G, N, D, _, R), {1 << 2}, {2:head, 1: @as_determiner}].

% Determiners of several words: was für ein; wie viel; zu wenig; ein paar.
detr topo [det_firstf+, det_lastf].
detr <<-- (sprf; wh_sprf; pronf).
detr matched_by detp.
detp matches detr.
piece matches (det_firstf; det_lastf).
((degree ; wh_degree, link:question) matches det_firstf) :- \+ tagged.
(det matches det_lastf) :- feat(lower, Word), starts(Word, [ein]), \+ tagged.

word(W) macro (piece, spelt:(a_ W)).
(detp, @agr(C, G, sg), demands:D, link:asking, register:strict) *-->
    [@word(was), @word(für), (det, @agr(C, G, sg), demands:D), {1 << 2, 2 << 3}, {3:head, 1:det, 2:case}].
(detp, demands:strong, link:asking, register:strict) *--> [@word(was), @word(für), {1 << 2}, {1:head, 2:fixed}].
(detp, case:non_gen, demands:strong, link:L) *-->
    [(degree ; wh_degree, link:L)+, @word(viel), {1 < 2}, {2:head, 1:advmod}].
(detp, case:non_gen, number:pl, demands:strong) *--> [@word(ein), @word(paar), {1 << 2}, {2:head, 1:det}].
(detp, case:non_gen, number:sg, demands:strong) *--> [@word(ein), @word(bisschen), {1 << 2}, {2:head, 1:det}].

% The quantities also stand alone: Wie viel kostet das?
(@third(nom_acc, neut, N, other_form), link:L) *-->
    [(detp, number:N, link:L, register:nounless), {1 matches pronf, cost(2)}].

% Annas Hund
(pn, case:gen) matches sprf.
@third((C, non_gen), G, N, R) *-->
    [(pn, case:gen), @nbar(C, G, N, strong, (countable ; mass), R), {1 << 2, 1 matches sprf}, {2:head, 1:nmod}].

may_be_bare macro (number:pl ; number:sg, (sort:bare ; sort:time, register:free ; sort:calendar, register:strict)).

% Hunde; frisches Brot; Anna. Such a genitive needs an adjective or a name to show its case.
@third((C, non_gen), G, N, R) *--> [(@nbar(C, G, N, strong, _, R), @may_be_bare)].
@third(gen, G, N, R) *-->
    [(@nbar(gen, G, N, D, S, R), @may_be_bare), {get_type(D, strong) ; get_type(S, name)}].

% A genitive can stand for the article: [Grund des Besuchs] war ...
@third(nom_acc, G, sg, strict) *-->
    [(n, @agr(nom_acc, G, sg), sort:thing, register:strict), (np, case:gen, register:strict),
     {1 << 2, 2 matches genf, cost(4)}, {1:head, 2:nmod}].

% wir alle; uns beiden
(np, person:P, @agr(C, G, pl), binder:B, register:other_form) *-->
    [(pron, person:P, @agr(C, G, pl), binder:B), (indef, @agr(C, G, pl)), {1 << 2, 2 matches quantityf},
     {1:head, 2:det}].
((indef, number:pl) matches quantityf) :- feat(lower, Word), starts(Word, [all, beid]).

% die neuen (aus Bonn)
@third(C, G, N, other_form) *-->
    [(det, @agr(C, G, N), demands:D), adjectival*, (adj, ending:E), @after*,
     {1 < 2, 1 < 3, 2 < 3, 3 < 4, 3 matches last_adjf, compacts(0), declines(E, D, C, G, N)},
     {3:head, 1:det, 2: @as_attribute, 4: @as_postnominal}].

% nichts Neues
@word(nichts) matches sprf.
@third(C, neut, sg, other_form) *-->
    [@word(nichts), (adj, ending:E), {1 << 2, 2 matches last_adjf, declines(E, strong, C, neut, sg)},
     {1:head, 2:(nmod ; amod)}].

(np, person:P, @agr(C, G, N), link:L, binder:B, register:R) *-->
    [(pron, person:P, @agr(C, G, N), link:L, binder:B, register:(R, nounless))].
(np, person:P, @agr(C, G, N), link:L, register:other_form) *-->
    [((indef ; wh_pron ; relpron ; free_relpron), person:P, @agr(C, G, N), link:L)].
@third(C, G, N, other_form) *-->
    [(indef, @agr(C, G, N)), @after+, {1 < 2, 1 matches pronf, compacts(0)}, {1:head, 2: @as_postnominal}].

% Zwei kamen. A typed numeral cannot show a dative, so it has that only after a preposition (see modifiers.pl).
@third(C, _, N, R) *--> [(num, number:N, register:R), {1 matches numf, numeral_case(R, C)}].
numeral_case(strict, nom_acc) if true.
numeral_case(free, non_gen) if true.

% nur der Hund
(np, person:P, @agr(C, G, N), binder:B, register:R) *-->
    [(focus ; focusp ; neg), (np, person:P, @agr(C, G, N), binder:B, register:R), {1 << 2, 1 matches focf},
     {2:head, 1:(focusp -> (obl ; nmod ; advmod) ; advmod)}].

% vor allem der Hund
focusr topo [focus_firstf, focus_lastf].
focusr <<-- (focf; pp_focf).
focusr matched_by focusp.
(@word(vor) ; @word(about) ; @word(zum)) matches focus_firstf.
@word(allem) matches focus_lastf.
focusp *-->
    [(@word(vor) ; @word(about) ; @word(zum)), @word(allem), {1 << 2, 1 matches focus_firstf}, {2:head, 1:case}].

% all die Jahre
@third(C, G, N, R) *--> [predet, @third(C, G, N, (R, (strict ; free))), {1 << 2, 1 matches focf}, {2:head, 1:det}].

% A relative clause agrees with its noun from the next field, or from the end of the clause:
% Sie hat den Hund gefunden, der bellt.
(@third(C, G, N, R), link:L, extended:yes) *-->
    [(@third(C, G, N, R), link:L, extended:no), (rp, link:(of_gender:G, of_number:N)), {1 < 2}, {1:head, 2:acl}].

% Typed input has no commas as words, so an apposition or a list is known by the comma after its noun.
@third(C, G, N, strict) *-->
    [@third(C, G, N, strict), (np, case:C, register:strict), {1 << 2, 2 matches apposf}, {1:head, 2:appos}].
@third(C, _, pl, strict) *-->
    [@third(C, _, _, strict), @third(C, _, pl, strict), {1 << 2, 2 matches listf}, {1:head, 2:conj}].

% A demonstrative takes up what stands before the clause: [Den Hund, den] kenne ich. [Wer lacht, der] lebt.
@third(C, G, N, other_form) *-->
    [((np, @agr(C, G, N)) ; cp, use:finite), comma?, (indef, @agr(C, G, N)),
     {1 < 2, 1 < 3, 2 < 3, 3 matches that_vf, compacts(0)}, {3:head, 1:(dislocated ; appos ; acl)}].

% die Hoffnung, dass es regnet; der Versuch, ihn zu finden
@third(C, G, N, free) *-->
    [@third(C, G, N, free), (clausal, use:introduced), {1 << 2, 2 matches clausef}, {1:head, 2:(acl ; ccomp ; xcomp)}].

% A listed noun takes a clause only if its entry says so: Sie hat keine Lust gehabt zu arbeiten.
(@third(C, G, N, ordinary), extended:yes) *-->
    [(@third(C, G, N, R), extended:no), (clausal, use:introduced), {1 < 2, get_type(R, with_clause)},
     {1:head, 2:(acl ; ccomp ; xcomp)}].

% jeden Tag; letzte Woche; eines Abends
advp *--> [(det, @agr(C, G, N), demands:D), @nbar((C, (acc ; gen)), G, N, D, time, _), {1 << 2}, {2:head, 1:det}].
advp *--> [(adjectival, ending:E, number:N), @nbar(acc, G, N, strong, time, _),
           {1 << 2, declines(E, strong, acc, G, N), cost(1)}, {2:head, 1: @as_attribute}].
advp *--> [(det, @agr(acc, fem, sg), demands:D)?, (adjectival, ending:e), @nbar(acc, fem, sg, D, stretch, _),
           {1 << 2, 2 << 3, cost(1)}, {3:head, 1:det, 2:amod}].   % die ganze Zeit
advp *--> [(@nbar(acc, _, _, strong, time, free), cost(2))].
advp *--> [(@nbar(acc, _, sg, strong, calendar, strict), cost(3))].
advp *--> [(@nbar(acc, _, pl, strong, time, strict), cost(3))].                % Jahre (später)
