% The words in which `tgc explain` tells a learner what is wrong. Nothing here changes what parses.

% If several features clash at once, the first is named. Of a form's several readings, the one with the earliest
% values is taken to be meant.
:- wording([
    feature(person, person, [third ---> 'third person', first ---> 'first person', second ---> 'second person']) costs 1.5,
    feature(gender, gender, [masc ---> masculine, fem ---> feminine, neut ---> neuter]) costs 0.7,
    feature(number, number, [sg ---> singular, pl ---> plural]) costs 0.5,
    feature(case, case, [nom ---> nominative, acc ---> accusative, gen ---> genitive, dat ---> dative,
                         loc ---> locative, ins ---> instrumental, voc ---> vocative, paucal]),
    feature(form, form, [indicative ---> 'finite verb', infinitive, participle, imperative]) costs 5]).

% These have an entry for each form.
:- wording([forms([sam, si, je, smo, ste, su]), forms([ću, ćeš, će, ćemo, ćete]), forms([bih, bi, bismo, biste]),
            forms([ona, nje, nju, njoj, njom]), forms([oni, njih, njima]), forms([je, ju, joj]),
            forms([se, si, sebe, sebi, sobom]),
            forms([nisam, nisi, nije, nismo, niste, nisu]), forms([neću, nećeš, neće, nećemo, nećete]),
            forms([on, njega, njemu, njim, njime]), forms([ga, mu]), forms([ih, im])]).

:- wording([
    missing('an auxiliary', [je, su, sam, smo, ste, će]) costs 1,
    missing('an auxiliary', [si]) costs 5,
    missing('"se"', [se]) costs 1.5,
    missing('an accusative object', [njega]) costs 4.7,
    missing('a dative object', [njemu]) costs 7,
    missing('a preposition', [u, s, od, za]) costs 7.5,
    missing('a predicate', [ovdje]) costs 6.5,
    missing('a negation', [ne]) costs 5,
    missing('a noun', [čovjek, žena, dijete, čovjeka, ženu, žene, gradu, ženi, ljudi]) costs 7,
    missing('a relative pronoun', [koji, koja, koje]) costs 8,
    missing('a conjunction', [da, i]) costs 7.5,
    missing('a verb', [vidi, vide, vidim, vidjeti, biti, sjeća, vidio, vidjela, vidjeli, došlo]) costs 8]).
