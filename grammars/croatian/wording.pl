% The words in which `tgc explain` tells a learner what is wrong. Nothing here changes what parses.

% If several features clash at once, the first is named. Of a form's several readings, the one with the earliest
% values is taken to be meant.
:- wording([
    feature(gender, gender, [masc ---> masculine, fem ---> feminine, neut ---> neuter]),
    feature(number, number, [sg ---> singular, pl ---> plural]),
    feature(person, person, [third ---> 'third person', first ---> 'first person', second ---> 'second person']),
    feature(case, case, [nom ---> nominative, acc ---> accusative, gen ---> genitive, dat ---> dative,
                         loc ---> locative, ins ---> instrumental, voc ---> vocative, paucal]),
    feature(form, form, [indicative ---> 'finite verb', infinitive, participle, imperative]) costs 4]).

% These have an entry for each form.
:- wording([forms([sam, si, je, smo, ste, su]), forms([ću, ćeš, će, ćemo, ćete]), forms([bih, bi, bismo, biste]),
            forms([ona, nje, nju, njoj, njom]), forms([oni, njih, njima]), forms([je, ju, joj]),
            forms([se, si, sebe, sebi, sobom]),
            forms([nisam, nisi, nije, nismo, niste, nisu]), forms([neću, nećeš, neće, nećemo, nećete]),
            forms([on, ga, mu, njega, njemu, njim, njime]), forms([oni, ih, im])]).

:- wording([
    missing('an auxiliary', [je, su, sam, smo, ste, će]) costs 0.5,
    missing('an auxiliary', [si]) costs 2.5,
    missing('"se"', [se]) costs 1,
    missing('an accusative object', [njega]) costs 2.5,
    missing('a dative object', [njemu]) costs 3.5,
    missing('a preposition', [u, s, od, za]) costs 4,
    missing('a predicate', [ovdje]) costs 4.5,
    missing('a negation', [ne]) costs 3,
    missing('a noun', [čovjek, žena, dijete, čovjeka, ženu, žene, gradu, ženi, ljudi]) costs 5,
    missing('a relative pronoun', [koji, koja, koje]) costs 6,
    missing('a conjunction', [da, i]) costs 5,
    missing('a verb', [vidi, vide, vidim, vidjeti, biti, sjeća, vidio, vidjela, vidjeli, došlo]) costs 6]).
