% A small German grammar with the meanings of croatian.pl. All noun phrases are singular and definite.

:- [meanings].

sign sub [s, verbal, nominal, adj, det].
  verbal sub [v, aux, perfect] intro [form:form, person:person].
  nominal sub [np, nbar] intro [case:case, gender:gender].
    np sub [name, pronoun, full_np] intro [who:person].
    nbar sub [n, modified].
  adj intro [means:property, ending:ending].
  det intro [marks:case, goes_with:gender].

grammatical sub [case, gender, person, form, ending].
  case sub [nom, acc, dat].
  gender sub [masc, fem, neut].
  person sub [first, second, third].
  form sub [finite, participle].
  ending sub [e, en].

% ---- Word order: the finite verb is second, a participle last, and pronouns precede other phrases.

clause topo [vf, cf, {nom_pronf}, {acc_pronf}, {dat_pronf}, mf*, {vc}].
npr topo [detf, adjf*, nof].

clause <<-- matrix.
npr <<-- (vf ; mf).
matrix matched_by s.
full_np <==> npr.

(v, form:finite ; aux) matches cf.
(v, form:participle) matches vc.
name matches (vf ; mf).
pronoun matches vf.
(pronoun, case:nom) matches nom_pronf.
(pronoun, case:acc) matches acc_pronf.
(pronoun, case:dat) matches dat_pronf.
det matches detf.
adj matches adjf.
n matches nof.

% ---- Rules

predicate(P, Event) macro ((v ; perfect), form:finite, person:P, sem:Event).
subject(P, Entity) macro (np, case:nom, who:P, sem:Entity).
object(Case, Entity) macro (np, case:Case, sem:Entity).

(s, sem:(E, sleep, agent:A)) *--> [@predicate(P, E), @subject(P, A)].
(s, sem:(E, (see ; read ; love), agent:A, theme:T)) *--> [@predicate(P, E), @subject(P, A), @object(acc, T)].
(s, sem:(E, agent:A, theme:T, recipient:R)) *-->
    [@predicate(P, E), @subject(P, A), @object(acc, T), @object(dat, R)].

(perfect, form:finite, person:P, sem:E) *--> [(aux, person:P), (v, form:participle, sem:E)].

(full_np, who:third, case:C, gender:G, sem:T) *--> [(det, marks:C, goes_with:G), (nbar, case:C, gender:G, sem:T)].

% A noun means a thing without properties. Each adjective adds one.
(modified, case:C, gender:G, sem:(kind:K, properties:[P|Ps])) *-->
    [(adj, means:P, ending:E), (nbar, case:C, gender:G, sem:(kind:K, properties:Ps)), {1 << 2, weak(C, G, E)}].

weak(nom, _, e) if true.
weak(acc, (fem ; neut), e) if true.
weak(acc, masc, en) if true.
weak(dat, _, en) if true.

% ---- Words

verb paradigm [1 ---> (form:finite, person:first, sem:tense:present),
               2 ---> (form:finite, person:second, sem:tense:present),
               3 ---> (form:finite, person:third, sem:tense:present),
               4 ---> (form:participle, sem:tense:past)].

[schlafe, schläfst, schläft, geschlafen] inflects verb ---> (v, sem:sleep).
[sehe, siehst, sieht, gesehen] inflects verb ---> (v, sem:see).
[lese, liest, liest, gelesen] inflects verb ---> (v, sem:read).
[liebe, liebst, liebt, geliebt] inflects verb ---> (v, sem:love).
[gebe, gibst, gibt, gegeben] inflects verb ---> (v, sem:give).
[zeige, zeigst, zeigt, gezeigt] inflects verb ---> (v, sem:show).

habe ---> (aux, person:first).
hast ---> (aux, person:second).
hat ---> (aux, person:third).

by_case paradigm [1 ---> case:nom, 2 ---> case:acc, 3 ---> case:dat].

[ich, mich, mir] inflects by_case ---> (pronoun, who:first, sem:speaker).
[du, dich, dir] inflects by_case ---> (pronoun, who:second, sem:hearer).
[er, ihn, ihm] inflects by_case ---> (pronoun, who:third, sem:he).
[sie, sie, ihr] inflects by_case ---> (pronoun, who:third, sem:she).

'Anna' ---> (name, who:third, sem:anna).
'Ivan' ---> (name, who:third, sem:ivan).

article paradigm [1 ---> marks:nom, 2 ---> marks:acc, 3 ---> marks:dat].

[der, den, dem] inflects article ---> (det, goes_with:masc).
[die, die, der] inflects article ---> (det, goes_with:fem).
[das, das, dem] inflects article ---> (det, goes_with:neut).

noun(Gender, Kind) macro (n, gender:Gender, sem:(kind:Kind, properties:[])).

'Mann' ---> @noun(masc, man).
'Frau' ---> @noun(fem, woman).
'Kind' ---> @noun(neut, child).
'Buch' ---> @noun(neut, book).
'Brief' ---> @noun(masc, letter).
'Haus' ---> @noun(neut, house).

adjective paradigm [1+e ---> ending:e, 1+en ---> ending:en].

alt inflects adjective ---> (adj, means:old).
neu inflects adjective ---> (adj, means:new).
jung inflects adjective ---> (adj, means:young).
klein inflects adjective ---> (adj, means:small).
