% A small Croatian grammar with the meanings of german.pl. All noun phrases are singular.

:- [meanings].

sign sub [s, verbal, nominal].
  verbal sub [v, aux, perfect] intro [form:form, person:person, agrees:gender].
    aux sub [early_aux, je].
  nominal sub [adj, np] intro [case:case, gender:gender].
    adj intro [means:property, suits:animacy].
    np sub [name, pronoun, clitic, nbar] intro [who:person].
      clitic sub [plain_clitic, je_her, ju_her].
      nbar sub [n, modified] intro [animacy:animacy].

grammatical sub [case, gender, person, form, animacy].
  case sub [nom, acc, dat].
  gender sub [masc, fem, neut].
  person sub [first, second, third].
  form sub [finite, participle].
  animacy sub [animate, inanimate].

% ---- Word order: free, but for the clitics. They follow the first word or phrase, in a fixed order.

clause topo [vf, {cl}, mf*].
cluster topo [{auxf}, {datf}, {accf}].
cluster topo [{auxf}, {datf}, je_herf].
cluster topo [{datf}, {accf}, jef].
cluster topo [{datf}, ju_herf, jef].           % je 'her' becomes ju before je 'is'
npr topo [adjf+, nof].

clause <<-- matrix.
cluster <<-- cl.
npr <<-- (vf ; mf).
matrix matched_by s.
npr matched_by modified.
compacts([modified]).

(v ; name ; pronoun ; n) matches (vf ; mf).
early_aux matches auxf.
je matches jef.
(plain_clitic, case:dat) matches datf.
(plain_clitic, case:acc) matches accf.
je_her matches je_herf.
ju_her matches ju_herf.
adj matches adjf.
n matches nof.

% ---- Rules

predicate(P, G, Event) macro ((v ; perfect), form:finite, person:P, agrees:G, sem:Event).
subject(P, G, Entity) macro (np, case:nom, who:P, gender:G, sem:Entity).
object(Case, Entity) macro (np, case:Case, sem:Entity).

% A subject pronoun is usually left out. The verb's person and gender then say who is meant.
(s, sem:(E, sleep, agent:A)) *-->
    [@predicate(P, G, E), @subject(P, G, A)?, {found(2) ; \+ found(2), dropped(P, G, A)}].
(s, sem:(E, (see ; read ; love), agent:A, theme:T)) *-->
    [@predicate(P, G, E), @subject(P, G, A)?, @object(acc, T), {found(2) ; \+ found(2), dropped(P, G, A)}].
(s, sem:(E, agent:A, theme:T, recipient:R)) *-->
    [@predicate(P, G, E), @subject(P, G, A)?, @object(acc, T), @object(dat, R),
     {found(2) ; \+ found(2), dropped(P, G, A)}].

dropped(first, (masc ; fem), speaker) if true.
dropped(second, (masc ; fem), hearer) if true.
dropped(third, masc, he) if true.
dropped(third, fem, she) if true.

(perfect, form:finite, person:P, agrees:G, sem:E) *--> [(aux, person:P), (v, form:participle, agrees:G, sem:E)].

% A noun means a thing without properties. Each adjective adds one.
(modified, who:third, case:C, gender:G, animacy:A, sem:(kind:K, properties:[P|Ps])) *-->
    [(adj, case:C, gender:G, suits:A, means:P), (nbar, case:C, gender:G, animacy:A, sem:(kind:K, properties:Ps)),
     {1 << 2, 1 matches adjf}].

% ---- Words

verb paradigm [1+m ---> (form:finite, person:first, sem:tense:present),
               1+š ---> (form:finite, person:second, sem:tense:present),
               1 ---> (form:finite, person:third, sem:tense:present),
               2+o ---> (form:participle, agrees:masc, sem:tense:past),
               3+la ---> (form:participle, agrees:fem, sem:tense:past),
               3+lo ---> (form:participle, agrees:neut, sem:tense:past)].

[spava, spava, spava] inflects verb ---> (v, sem:sleep).
[vidi, vidi, vidje] inflects verb ---> (v, sem:see).
[čita, čita, čita] inflects verb ---> (v, sem:read).
[voli, voli, volje] inflects verb ---> (v, sem:love).
[daje, da, da] inflects verb ---> (v, sem:give).
[pokazuje, pokaza, pokaza] inflects verb ---> (v, sem:show).

sam ---> (early_aux, person:first).
si ---> (early_aux, person:second).
je ---> (je, person:third).

ja ---> (pronoun, case:nom, who:first, gender:(masc ; fem), sem:speaker).
ti ---> (pronoun, case:nom, who:second, gender:(masc ; fem), sem:hearer).
on ---> (pronoun, case:nom, who:third, gender:masc, sem:he).
ona ---> (pronoun, case:nom, who:third, gender:fem, sem:she).

% Object pronouns are clitics.
unstressed paradigm [1 ---> case:dat, 2 ---> case:acc].

[mi, me] inflects unstressed ---> (plain_clitic, sem:speaker).
[ti, te] inflects unstressed ---> (plain_clitic, sem:hearer).
[mu, ga] inflects unstressed ---> (plain_clitic, sem:he).
joj ---> (plain_clitic, case:dat, sem:she).
je ---> (je_her, case:acc, sem:she).
ju ---> (ju_her, case:acc, sem:she).

by_case paradigm [1 ---> case:nom, 2 ---> case:acc, 3 ---> case:dat].
noun(Gender, Animacy, Kind) macro (n, who:third, gender:Gender, animacy:Animacy, sem:(kind:Kind, properties:[])).

['Ana', 'Anu', 'Ani'] inflects by_case ---> (name, who:third, gender:fem, sem:anna).
['Ivan', 'Ivana', 'Ivanu'] inflects by_case ---> (name, who:third, gender:masc, sem:ivan).

[čovjek, čovjeka, čovjeku] inflects by_case ---> @noun(masc, animate, man).
[žena, ženu, ženi] inflects by_case ---> @noun(fem, animate, woman).
[dijete, dijete, djetetu] inflects by_case ---> @noun(neut, animate, child).
[knjiga, knjigu, knjizi] inflects by_case ---> @noun(fem, inanimate, book).
[pismo, pismo, pismu] inflects by_case ---> @noun(neut, inanimate, letter).
[kuća, kuću, kući] inflects by_case ---> @noun(fem, inanimate, house).

adjective paradigm [1+i ---> (gender:masc, (case:nom ; case:acc, suits:inanimate)),
                    1+og ---> (gender:masc, case:acc, suits:animate),
                    1+om ---> (gender:(masc ; neut), case:dat),
                    1+o ---> (gender:neut, case:(nom ; acc)),
                    1+a ---> (gender:fem, case:nom),
                    1+u ---> (gender:fem, case:acc),
                    1+oj ---> (gender:fem, case:dat)].

star inflects adjective ---> (adj, means:old).
nov inflects adjective ---> (adj, means:new).
mlad inflects adjective ---> (adj, means:young).
mal inflects adjective ---> (adj, means:small).
