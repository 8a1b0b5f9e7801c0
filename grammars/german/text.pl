% German as it is written: where its words and sentences end, and what its figures and signs are.

% ---- Full stops ----

:- abbreviations([
    'usw.', 'etc.', 'usf.', 'u.a.', 'u.ä.', 'o.ä.', 'u.U.', 'z.T.', 'v.a.', 'u.v.m.', 'i.d.R.', 'z.Z.', 'z.Zt.', 's.o.',
    's.u.', 'o.g.', 'e.V.', 'a.D.', 'v.Chr.', 'n.Chr.', 'Chr.', 'Jh.', 'Jhd.', 'Co.', 'Inc.', 'Ltd.', 'Corp.', 'jr.',
    'sen.', 'ff.', 'Hrsg.', 'Aufl.', 'Anm.', 'Tsd.', 'Stk.', 'Pkt.', 'Pf.', 'MwSt.', 'Str.', 'Tel.', 'Az.', 'evtl.',
    'ggf.', 'insb.', 'bspw.', 'allg.', 'eigtl.', 'urspr.', 'mind.', 'max.', 'tägl.', 'mtl.', 'Okt.', 'Nov.', 'Dez.']).
% Something always follows these.
:- leading_abbreviations([
    'z.B.', 'd.h.', 'bzw.', 'ca.', 'vgl.', 'sog.', 'inkl.', 'exkl.', 'zzgl.', 'bzgl.', 'gem.', 'lt.', 'wg.', 'geb.',
    'gest.', 'ehem.', 'engl.', 'dt.', 'frz.', 'lat.', 'vs.', 'Dr.', 'Prof.', 'Dipl.', 'Ing.', 'Dipl.-Ing.', 'med.',
    'Hr.', 'Fr.', 'Mr.', 'Mrs.', 'Ms.', 'St.', 'Hl.', 'Fa.', 'Fam.', 'Nr.', 'Abs.', 'Art.', 'Abb.', 'Kap.', 'Bd.']).

% der 3. Mai; the full stop after a year ends the sentence.
:- ordinals(3).

% Nouns have a capital too, so only these show that a sentence has ended with an abbreviation or a figure.
:- sentence_openers([
    der, die, das, den, dem, des, ein, eine, einer, einen, einem, dies, diese, dieser, dieses, diesen, ich, du, er, sie,
    es, wir, ihr, man, mein, meine, sein, seine, ihre, unser, unsere, kein, keine, alle, alles, viele, jeder, beide,
    wer, was, wie, wo, wann, warum, und, aber, oder, denn, doch, als, wenn, weil, da, dass, ob, obwohl, während,
    nachdem, an, am, auf, aus, bei, beim, bis, durch, für, in, im, mit, nach, ohne, seit, trotz, über, um, unter, von,
    vom, vor, wegen, zu, zum, zur, also, auch, außerdem, dabei, dafür, daher, damals, damit, danach, dann, dazu,
    deshalb, dort, erst, heute, hier, jetzt, leider, nicht, noch, nun, nur, schon, sehr, so, später, ist, sind, hat]).

% ---- Other spellings ----

:- respellings([
    ('Mio.' ; 'Mio' ; 'Mill.') ---> ('Million' ; 'Millionen'), ('Mrd.' ; 'Mrd') ---> ('Milliarde' ; 'Milliarden'),
    'Std.' ---> ('Stunde' ; 'Stunden'), 'Min.' ---> ('Minute' ; 'Minuten'), 'Sek.' ---> ('Sekunde' ; 'Sekunden'),
    'Nr.' ---> 'Nummer', 'Kap.' ---> 'Kapitel', 'Abs.' ---> 'Absatz', 'Art.' ---> 'Artikel', 'Abb.' ---> 'Abbildung',
    'Bd.' ---> 'Band', ('Jh.' ; 'Jhd.') ---> ('Jahrhundert' ; 'Jahrhunderts'), 'Stk.' ---> 'Stück', 'Tsd.' ---> tausend,
    'Str.' ---> 'Straße', _+'str.' ---> _+straße, 'Hr.' ---> ('Herr' ; 'Herrn'), 'Fr.' ---> 'Frau', 'Fa.' ---> 'Firma',
    'Fam.' ---> 'Familie', 'Tel.' ---> 'Telefon', 'Feb.' ---> 'Februar', 'Apr.' ---> 'April', 'Aug.' ---> 'August',
    'Sept.' ---> 'September', 'Okt.' ---> 'Oktober', 'Nov.' ---> 'November', 'Dez.' ---> 'Dezember',
    'inkl.' ---> inklusive, 'zzgl.' ---> zuzüglich, 'bzgl.' ---> bezüglich, 'gem.' ---> gemäß, 'lt.' ---> laut,
    'wg.' ---> wegen, 'vs.' ---> gegen, 'mind.' ---> mindestens, 'max.' ---> höchstens, 'u.' ---> und,
    ('insb.' ; 'v.a.') ---> insbesondere, 'bspw.' ---> 'z.B.',
    ('usf.' ; 'u.ä.' ; 'o.ä.' ; 'u.v.m.' ; 'u.U.' ; 'z.T.' ; 'i.d.R.' ; 'z.Z.' ; 'z.Zt.' ; 'eigtl.' ; 'urspr.' ;
     'tägl.' ; 'mtl.' ; 'v.Chr.' ; 'n.Chr.') ---> 'usw.',
    ('St.' ; 'Mr.' ; 'Mrs.' ; 'Ms.' ; 'Dipl.-Ing.' ; 'Ing.' ; 'med.' ; 'e.V.' ; 'Co.' ; 'Inc.' ; 'Jr.') ---> 'Dr.',
    '%' ---> 'Prozent', ('€' ; 'EUR') ---> 'Euro', ('$' ; '£') ---> 'Dollar', ('°' ; '°C') ---> 'Grad', '&' ---> und,
    '§' ---> 'Paragraph', '1' ---> (ein ; eine ; einen ; einem ; einer), _+(',-' ; ',--' ; ',–' ; '.-') ---> _]).
('sog.' ; 'ehem.' ; 'allg.' ; 'dt.' ; 'engl.' ; 'frz.' ; 'lat.' ; 'hl.' ; 'o.g.') ---> @any_ending.

% Gender marks: Lehrer:innen is inflected as Lehrerinnen is. A bracketed ending may or may not count: jede(r).
:- respellings([
    _+(':' ; '*' ; '_' ; '/' ; '/-' ; '·')+(innen ; 'Innen') ---> _+innen,
    _+('(innen)' ; '(-innen)' ; '(inn)en') ---> _+innen,
    _+((':' ; '*' ; '_' ; '/' ; '/-' ; '·')+in ; '(in)' ; '(-in)') ---> (_+in ; _),
    _+((':' ; '*' ; '_' ; '/' ; '/-')+e ; '(e)') ---> (_+e ; _),
    _+((':' ; '*' ; '_' ; '/' ; '/-')+r ; '(r)') ---> (_+r ; _),
    _+((':' ; '*' ; '_' ; '/' ; '/-')+n ; '(n)') ---> (_+n ; _),
    _+'(s)' ---> (_+s ; _), _+'(en)' ---> (_+en ; _), _+'(er)' ---> (_+er ; _),
    der+(':' ; '*' ; '/')+die ---> (der ; die), die+(':' ; '*' ; '/')+der ---> (der ; die),
    (er+(':' ; '*' ; '/')+sie ; 'sie/er') ---> er, 'ihn/sie' ---> ihn, 'ihm/ihr' ---> ihm, 'und/oder' ---> oder]).

% Elision: glaub' ich; für's Kind; 'ne Frage. For "ich hab", see the paradigm of the present.
:- respellings([
    _+'\'' ---> (_+e ; _+t ; _), _+'\'s' ---> _+s, _+'\'m' ---> _+m, _+'\'n' ---> _+en, _+'\'ne' ---> _+ene,
    ('\'ne' ; ne) ---> eine, ('\'nen' ; nen) ---> einen, ('\'nem' ; nem) ---> einem, ('\'ner' ; ner) ---> einer,
    '\'n' ---> (ein ; einen), '\'s' ---> es, nich ---> nicht, nix ---> nichts,
    ('auf\'m' ; aufm ; 'aus\'m' ; ausm ; 'mit\'m' ; 'nach\'m') ---> beim]).

% ---- Figures, initials and addresses ----

:- number_marks(['-', '–', ' ']).
:- open_hyphen_before([und, oder, sowie, 'bzw.', 'u.', '&', als, wie, noch, bis, ',', '/']).

any_ending macro (@adjective(no_case), ending:invariant).

% Most words start and end with a small letter, and are none of these.
(Word ---> Category) :-
    sub_atom(Word, 0, 1, _, First), sub_atom(Word, _, 1, 0, Last), written(First, Last, Word, Category).

written(First, Last, Word, Category) :- digit(Last), !, starts_number(First), figure(Word, Category).
written(First, '.', Word, Category) :- !, shortened(First, Word, Category).
written(_, '-', _, (piece, spelt:(a_ half))) :- !.
written(First, _, Word, Category) :- address(First, Word), !, written_name(Category).

digit(Letter) :- sub_atom('0123456789', _, 1, _, Letter), !.
starts_number(Letter) :- sub_atom('0123456789-+−–±', _, 1, _, Letter), !.
year(Word) :- atom_length(Word, 4), starts(Word, ['1', '20']), sub_atom(Word, _, 1, 0, Last), digit(Last).

% 17; 3,5; -5; 10 000. A year is singular, and an adverbial too: Sie kam (im Mai) 1990.
figure(Word, (num, ending:invariant, register:strict, number:Number)) :- counted(Word, Number).
figure(Word, adv) :- year(Word).
figure(Word, Category) :- is_date(Word), day(Category).

% am 3.5.2020; a last figure leaves its full stop to the sentence: am 3.
is_date(Word) :- sub_atom(Word, _, 1, After, '.'), sub_atom(Word, _, 1, Later, '.'), Later < After, !.
is_date(Word) :-
    sentence_final, followed_by('.'), atom_length(Word, Length), (Length < 3 ; Length < 6, has(Word, '.')), !.
has(Word, Mark) :- sub_atom(Word, _, _, _, Mark), !.

counted(Word, number) :- (Word == '1' ; year(Word)), !.
counted(_, pl).

% der 3. Mai; am 3.; Karl V.; J. Weber
shortened(First, _, Category) :- sub_atom('0123456789IVX', _, 1, _, First), ordinal(Category).
shortened(First, _, Category) :- digit(First), day(Category).
shortened(First, Word, Category) :-
    First @>= 'A', First @=< 'Z',
    (atom_length(Word, 2) ; sub_atom(Word, 1, 1, _, Next), member(Next, ['.', 'I', 'V', 'X'])), !,
    written_name(Category).

ordinal((adj, governs:no_case, register:strict, ending:(e ; en ; er ; es ; em))).
day((n, person:third, gender:masc, number:sg, sort:calendar, register:ordinary, cost(2))).
written_name((pn, person:third, number:sg, sort:name, register:strict)).

address(First, _) :- (First == '@' ; First == '#').
address(_, Word) :-
    (starts(Word, ['www.', 'http:', 'https:']) ; has(Word, '@') ; ends(Word, ['.de', '.com'])).

% Kinder- und Schulbücher; in- und ausländische Gäste
halvesr topo [halff+, halves_joinf].
halvesr <<-- (partf; adjf).
halvesr matched_by (part ; ap).
@word(half) matches halff.
conj matches halves_joinf.
part *--> [@word(half)+, conj, {1 < 2, 2 matches halves_joinf}, {1:head, 1:conj, 2:movable(cc)}].
(ap, ending:invariant, cost(3)) *--> [@word(half)+, conj, {1 < 2, 2 matches halves_joinf}, {1:head, 1:conj, 2:movable(cc)}].

% ---- Tags for text from the web: emoticons, action words, hashtags and addresses ----

:- ignored_tags(['EMOASC', 'EMOIMG', 'AKW', 'HST', 'ADR', 'URL', 'EML']).
token(xpos:('PTKMA' ; 'PTKMWL' ; 'PTKIFG')) ---> (adv ; degree).
token(xpos:('DM' ; 'ONO')) ---> itj.

% ---- The words of Universal Dependencies, for CoNLL-U ----

:- split_marks(['-']).
:- multiword_tokens([
    am ---> [an, dem], beim ---> [bei, dem], im ---> [in, dem], vom ---> [von, dem], zum ---> [zu, dem],
    hinterm ---> [hinter, dem], überm ---> [über, dem], unterm ---> [unter, dem], vorm ---> [vor, dem],
    zur ---> [zu, der], ans ---> [an, das], aufs ---> [auf, das], durchs ---> [durch, das], fürs ---> [für, das],
    ins ---> [in, das], ums ---> [um, das], übers ---> [über, das], unters ---> [unter, das], vors ---> [vor, das],
    hinters ---> [hinter, das], _+'\'s' ---> [_, '\'s']]).
:- part_tags([
    (an ; auf ; bei ; durch ; für ; hinter ; in ; über ; um ; unter ; von ; vor ; zu) ---> upos:'ADP',
    dem ---> (lemma:der, upos:'DET', 'Case':'Dat', 'Definite':'Def', 'Number':'Sing', 'PronType':'Art'),
    der ---> (lemma:der, upos:'DET', 'Case':'Dat', 'Definite':'Def', 'Gender':'Fem', 'Number':'Sing', 'PronType':'Art'),
    das ---> (lemma:der, upos:'DET', 'Case':'Acc', 'Definite':'Def', 'Gender':'Neut', 'Number':'Sing',
    'PronType':'Art'),
    '\'s' ---> (lemma:es, upos:'PRON', 'Gender':'Neut', 'Number':'Sing', 'Person':3, 'PronType':'Prs')]).
