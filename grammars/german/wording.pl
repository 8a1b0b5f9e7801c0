% The words in which `tgc explain` tells a learner what is wrong. Nothing here changes what parses.

% If several features clash at once, the first is named. Of a form's several readings, the one with the earliest
% values is taken to be meant.
:- wording([
    feature(gender, gender, [masc ---> masculine, fem ---> feminine, neut ---> neuter]) costs 0.5,
    feature(number, number, [sg ---> singular, pl ---> plural]) costs 0.5,
    feature(person, person, [third ---> 'third person', first ---> 'first person', second ---> 'second person']),
    feature(case, case, [nom ---> nominative, acc ---> accusative, dat ---> dative, gen ---> genitive]),
    feature(decl, declension, [strong, weak]),
    feature(form, form, [fin ---> 'finite verb', inf ---> infinitive, pastp ---> 'past participle',
                         imp ---> imperative, zu_inf ---> 'infinitive with zu']) costs 5]).

% The pronouns have an entry for each case.
:- wording([forms([ich, mich, mir]), forms([du, dich, dir]), forms([er, ihn, ihm]), forms([sie, ihr, ihnen]),
            forms([wir, uns]), forms([ihr, euch]), forms([wer, wen, wem]), forms([mich, dich, sich, uns, euch]),
            forms([jemand, jemanden, jemandem]), forms([niemand, niemanden, niemandem]),
            forms([im, ins]), forms([am, ans]), forms([zum, zur]),
            forms([der, die, das, den, dem, des, denen, dessen, deren])]).

:- wording([
    missing('a subject', [er, ich, du, wir]) costs 2,
    missing('an accusative object', [ihn]),
    missing('a dative object', [ihm]) costs 3.5,
    missing('a subject', [es]) costs 5.5,
    missing('a reflexive pronoun', [sich, mich, dich, uns]) costs 5,
    missing('an article', [der, die, das, den, dem, des]) costs 5,
    missing('an auxiliary', [hat, ist, haben, sind, habe, bin, hast, bist, wird, werden]) costs 6.5,
    missing('"zu"', [zu]) costs 4,
    missing('a predicate', [gut]) costs 7,
    missing('a preposition', [in, von, für]) costs 12,
    missing('a conjunction', [dass, und]) costs 8,
    missing('a verb', [sagt, sagen, sage, gesagt, kommt, kauft, kaufe, bitte]) costs 9,
    missing('a noun', ['Mann', 'Frau', 'Haus', 'Kinder', 'Kindern']) costs 8]).

:- wording([separable(ptk, particle)]).
