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
            forms([sebe, sebi, sobom])]).

:- wording([
    missing('an auxiliary', [je, su, sam, si, smo, ste, će]),
    missing('"se"', [se]),
    missing('an accusative object', [njega]) costs 1,
    missing('a dative object', [njemu]) costs 1,
    missing('a preposition', [u, s, od]) costs 2,
    missing('a predicate', [ovdje]) costs 2,
    missing('a negation', [ne]) costs 2,
    missing('a conjunction', [da, i]) costs 3,
    missing('a verb', [vidi, vide, vidjeti, vidio, vidjela, vidjeli]) costs 3]).
