% Pronouns, determiners and numerals.

% ---- Personal pronouns

personal(P, N) macro (person:P, number:N, sort:being).

% Nominative, genitive and accusative, dative and locative, instrumental.
stressed paradigm [1 ---> case:nom, 2 ---> case:(gen ; acc), 3 ---> case:(dat ; loc), 4 ---> case:ins, 5 ---> case:ins].
[ja, mene, meni, mnom, mnome] inflects stressed ---> (pronoun, @personal(first, sg), gender:natural).
[ti, tebe, tebi, tobom]       inflects stressed ---> (pronoun, @personal(second, sg), gender:natural).
ti ---> (pronoun, @personal(second, sg), gender:natural, case:voc, cost(2)).
vi ---> (pronoun, @personal(second, pl), gender:natural, case:voc, cost(2)).
[mi, nas, nama, nama]         inflects stressed ---> (pronoun, @personal(first, pl), gender:natural).
[vi, vas, vama, vama]         inflects stressed ---> (pronoun, @personal(second, pl), gender:natural).
[on, njega, njemu, njim, njime] inflects stressed ---> (pronoun, @personal(third, sg), gender:animate).
ono   ---> (pronoun, @personal(third, sg), gender:neut, case:nom).
ona   ---> (pronoun, case:nom, (@personal(third, sg), gender:fem ; @personal(third, pl), gender:neut)).
nje   ---> (pronoun, @personal(third, sg), gender:fem, case:gen).
nju   ---> (pronoun, @personal(third, sg), gender:fem, case:acc).
njoj  ---> (pronoun, @personal(third, sg), gender:fem, case:(dat ; loc)).
njom  ---> (pronoun, @personal(third, sg), gender:fem, case:ins).
njome ---> (pronoun, @personal(third, sg), gender:fem, case:ins).
oni   ---> (pronoun, @personal(third, pl), gender:masc, case:nom).
one   ---> (pronoun, @personal(third, pl), gender:fem, case:nom).
njih  ---> (pronoun, @personal(third, pl), case:(gen ; acc)).
njima ---> (pronoun, @personal(third, pl), case:(dat ; loc ; ins)).
sebe  ---> (pronoun, sort:being, case:(gen ; acc)).
sebi  ---> (pronoun, sort:being, case:(dat ; loc)).
sobom ---> (pronoun, sort:being, case:ins).

% The clitics: genitive and accusative, then dative.
unstressed paradigm [1 ---> case:(gen ; acc), 2 ---> case:dat].
[me, mi]   inflects unstressed ---> (clitic, @personal(first, sg)).
[te, ti]   inflects unstressed ---> (clitic, @personal(second, sg)).
[ga, mu]   inflects unstressed ---> (clitic, @personal(third, sg), gender:non_fem).
[nas, nam] inflects unstressed ---> (clitic, @personal(first, pl)).
[vas, vam] inflects unstressed ---> (clitic, @personal(second, pl)).
[ih, im]   inflects unstressed ---> (clitic, @personal(third, pl)).
joj ---> (clitic, @personal(third, sg), gender:fem, case:dat).
ju  ---> (clitic, @personal(third, sg), gender:fem, case:acc).
je  ---> (clitic_her, @personal(third, sg), gender:fem, case:(acc ; gen), cost(1)).
si  ---> (clitic, sort:being, case:dat, cost(1)).
se  ---> se.

% ---- Tko, što and their compounds

who paradigm [1+tko ---> case:nom, (1+koga ; 1+kog) ---> case:(gen ; acc), (1+kome ; 1+komu) ---> case:(dat ; loc),
              (1+kim ; 1+kime) ---> case:ins].
what paradigm [2 ---> case:(nom ; acc), (1+čega ; 1+čeg) ---> case:gen, 1+čemu ---> case:(dat ; loc),
               (1+čim ; 1+čime) ---> case:ins].
somebody macro (@personal(third, sg), gender:animate).
something macro (person:third, number:sg, gender:neut, sort:notion).

'' inflects who ---> (wh_pronoun, @somebody).
(ne ; i ; sva) inflects who ---> (pronoun, @somebody).
ni inflects who ---> (pronoun, @somebody, polarity:negative).
['', što] inflects what ---> (wh_pronoun, @something).
([ne, nešto] ; [i, išta] ; [sva, svašta]) inflects what ---> (pronoun, @something).
[ni, ništa] inflects what ---> (pronoun, @something, polarity:negative).

% Koji agrees with its noun, and has the case of its own clause.
like_koji paradigm [like_hrvatski, contracted].
[koj, k] inflects like_koji
  ---> (relative_pronoun, person:third, number:N, gender:G, link:(relative, of_number:N, of_gender:G)).

% It also asks without a noun: Koji ti se sviđa?
koj inflects like_hrvatski ---> (wh_pronoun, person:third, case:(nom ; acc), link:main, sort:concrete, cost(3)).

% ---- Determiners

(koj ; čij ; kolik) inflects like_hrvatski ---> wh_determiner.
[kakv, kakav] inflects like_taj ---> wh_determiner.

([t, taj] ; [ov, ovaj] ; [on, onaj] ; [takv, takav] ; [ovakv, ovakav] ; [onakv, onakav] ; [nekakv, nekakav]
 ; [ikakv, ikakav] ; [jedn, jedan] ; [svakakv, svakakav]) inflects like_taj ---> determiner.
(svak ; nek ; nečij ; svačij ; tolik ; pojedin ; ponek ; ikoj ; ovolik ; onolik) inflects like_hrvatski ---> determiner.
([nikakv, nikakav] ; [nijedn, nijedan]) inflects like_taj ---> (determiner, polarity:negative).
ničij inflects like_hrvatski ---> (determiner, polarity:negative).

sav_forms paradigm [
  2 ---> @masculine_subject, 1+e ---> (@agr((nom ; acc), sg, neut) ; @agr(gen, sg, fem) ; @agr((nom ; acc), pl, fem)
                                      ; @agr(acc, pl, masc) ; @agr(paucal, sg, fem)),
  (1+eg ; 1+ega) ---> @genitive_or_animate, (1+em ; 1+emu) ---> @agr((dat ; loc), sg, non_fem),
  (1+im ; 1+ime) ---> @agr(ins, sg, non_fem), (1+im ; 1+ima) ---> @plural_oblique,
  1+a ---> (@agr(nom, sg, fem) ; @agr((nom ; acc), pl, neut) ; @agr(paucal, sg, non_fem)),
  1+oj ---> @agr((dat ; loc), sg, fem), 1+u ---> @agr(acc, sg, fem), 1+om ---> @agr(ins, sg, fem),
  1+i ---> @agr(nom, pl, masc), 1+ih ---> @pl(gen)].
[sv, sav] inflects sav_forms ---> predeterminer.
sam inflects like_naš ---> predeterminer.

([moj, m] ; [tvoj, tv]) inflects like_moj ---> possessive.
[svoj, sv] inflects like_moj ---> (possessive, case:(gen ; dat ; acc ; loc ; ins ; paucal)).
(naš ; vaš) inflects like_naš ---> possessive.
(njegov ; njezin ; njen ; njihov) inflects like_ivanov ---> possessive.

% Determiners that stand alone: To znam. Svi spavaju. Onaj koji spava ne griješi.
alone paradigm [2 ---> case:(nom ; acc), 1+ga ---> case:gen, (1+me ; 1+mu) ---> case:(dat ; loc), 3 ---> case:ins].
([to, to, time] ; [ovo, ovo, ovime] ; [ono, ono, onime] ; [sve, sve, svime]) inflects alone
  ---> (demonstrative, @something).
tim ---> (demonstrative, @something, case:ins).
people paradigm [1+i ---> case:nom, 1+e ---> case:acc, 1+ih ---> case:gen, 1+ima ---> case:(dat ; loc ; ins)].
(sv ; nek ; mnog ; drug ; ostal ; jedn) inflects people ---> (pronoun, @personal(third, pl), gender:masc, cost(1)).
(taj ; ovaj ; onaj ; jedan) inflects undeclined ---> (pronoun, @somebody, case:nom, cost(2)).
jedna ---> (pronoun, @personal(third, sg), gender:fem, case:nom, cost(2)).

% Any of them may do without a noun before od or a relative clause: neke od njih, onih koji spavaju.
([t, taj] ; [ov, ovaj] ; [on, onaj] ; [jedn, jedan] ; [nijedn, nijedan]) inflects like_taj ---> @one_of.
(svak ; nek ; mnog ; prv ; drug ; treć) inflects like_hrvatski ---> @one_of.
one_of macro (substantivised, sort:entity, cost(2)).
one_of_before_its_modifier drops (substantivised, sort:entity) if \+ some(1, (p ; relative_pronoun)), \+ some(2, relative_pronoun).

% ---- Numerals

% A numeral directly before a noun counts it, and must fit it: *Pet žene pjeva. Hours are exempt: U pet vlak polazi.
cardinal macro (numeral, its_noun:(noun_expressed ; noun_understood)).
numeral_counts_next_noun drops (numeral, its_noun:noun_understood) if
  (all(1, (noun ; adjectival)) ; some(1, noun), \+ some(1, (noun, sort:lifeless))), \+ some(-1, p).

few(Gender) macro (@cardinal, @agr(direct, pl, Gender), counts: @its(paucal, sg, Gender)).
many(Number) macro (@agr(direct, sg, neut), counts:(its_case:gen, its_number:Number)).
invariable paradigm [1 ---> sign].

(dva ; oba ; obadva) inflects invariable ---> @few(non_fem).
(dvije ; obje ; obadvije) inflects invariable ---> @few(fem).
(tri ; četiri) inflects invariable ---> (@few(non_fem) ; @few(fem)).
(dvaju ; dviju ; triju ; četiriju ; obaju ; obiju) inflects invariable
  ---> (@cardinal, @agr(gen, pl, G), counts: @its(gen, pl, G)).
(dvama ; dvjema ; trima ; četirima ; obama ; objema) inflects invariable
  ---> (@cardinal, @agr((C, (dat ; loc ; ins)), pl, G), counts: @its(C, pl, G)).

(nula ; pet ; šest ; sedam ; osam ; devet ; deset ; jedanaest ; dvanaest ; trinaest ; četrnaest ; petnaest ; šesnaest
 ; sedamnaest ; osamnaest ; devetnaest ; dvadeset ; trideset ; četrdeset ; pedeset ; šezdeset ; sedamdeset ; osamdeset
 ; devedeset ; sto ; dvjesto ; tristo ; četiristo ; petsto ; šesto ; sedamsto ; osamsto ; devetsto ; tisuću ; desetak
 ; dvadesetak ; stotinjak ; dvjesta ; trista) inflects invariable ---> (@cardinal, @many(pl)).
(dvoje ; troje ; četvero ; petero ; oboje ; šestero ; sedmero ; osmero ; devetero ; desetero) inflects invariable
  ---> (@cardinal, @many(number)).

% After another numeral, jedan agrees like an adjective and leaves its noun singular: dvadeset jedan student.
[jedn, jedan] inflects like_taj ---> (numeral, @agr(C, sg, G), counts: @its(C, sg, G), its_noun:noun_expressed).
one_after_numeral drops numeral if some(0, determiner), \+ some(-1, numeral).

so_many_men paradigm [collective, 1+a ---> (@pl(nom), gender:animate)].
(dvojic ; trojic ; obojic ; četvoric ; petoric) inflects so_many_men ---> (n, sort:being).

(nekoliko ; par) inflects invariable ---> (quantity, @many(pl)).
(mnogo ; puno ; malo ; više ; manje ; dosta ; dovoljno ; previše ; premalo ; toliko ; pola ; najviše ; ponešto ; pol
 ; još ; nešto ; ovoliko ; onoliko) inflects invariable ---> (quantity, @many(number)).
koliko ---> (wh_quantity, @many(number)).

% Numbers in figures take the form that their last digits ask for.
Figures ---> (@cardinal, Kind) :- figures(Figures, Tens, Units), counting(Tens, Units, Kind).
Figures ---> (@cardinal, @many(pl), cost(2)) :- atom_length(Figures, Length), Length > 3, figures(Figures, _, _).

Figures ---> (label, cost(2)) :- \+ \+ (figures(Figures, _, _) ; ordinal(Figures)).   % soba 12, Benedikt XVI.

Word ---> magnitude :- is_magnitude(Word).
is_magnitude(Word) :- member(Word, [tisuća, tisuće, milijun, milijuna, milijarde, milijardi, posto, '%']).
magnitude_after_numeral drops magnitude if \+ some(-1, (quantifier ; magnitude)).

% Tisuće ljudi se okupilo.
(tisuće ; stotine ; deseci ; milijuni) inflects invariable ---> (quantity, @many(pl), cost(2)).

figures(Word, Tens, Units) :-
  sub_atom(Word, 0, 1, _, First), (digit(First) ; sub_atom('-+−–', _, 1, _, First)), !,
  sub_atom(Word, _, 1, 0, Units), digit(Units),
  (sub_atom(Word, _, 1, 1, Before) -> Tens = Before ; Tens = '0').
digit(Character) :- Character @>= '0', Character @=< '9'.

counting(Tens, Units, (case:direct, number:pl, gender:G, counts:(its_case:paucal, its_gender:G))) :-
  Tens \== '1', member(Units, ['2', '3', '4']), !.
counting(Tens, '1', (case:C, number:sg, gender:G, counts:(its_case:C, its_number:sg, its_gender:G))) :-
  Tens \== '1', !.
counting(_, _, (case:direct, number:sg, gender:neut, counts:(its_case:gen, its_number:pl))).
