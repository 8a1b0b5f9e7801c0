% t(Number, Sentence, Description, Readings, Comment). The judgements are model-labelled.

t(1, "Der Mann lacht.", bot, 1, 'verb second').
t(2, "Sucht er ihn?", bot, 1, 'verb first').
t(3, "dass der Mann lacht", bot, 1, 'verb last').
t(4, "Er hat ihn gesucht.", bot, 1, 'verbal complex').
t(5, "Die Katze sucht die Frau.", bot, 2, 'verb second').
t(6, "Oft denkt Otto an Anna.", bot, 1, 'verb second').
t(7, "Den Hund wird die Frau suchen.", bot, 1, 'verbal complex').
t(8, "Er sucht den Hund in dem Garten.", bot, 2, 'attachment').
t(9, "Der Mann, der die Frau liebt, lacht.", bot, 1, 'relative clauses').
t(10, "Er glaubt, dass Anna dem Kind dankt.", bot, 1, 'embedding').
t(11, "dass das Buch der Frau der Mann zeigt", bot, 1, 'verb last').
t(12, "Zeigt der Mann der Frau heute das Buch?", bot, 1, 'verb first').
t(13, "Das Buch wird er dem Kind zeigen können.", bot, 1, 'verbal complex').
t(14, "dass er dem Kind das Buch nicht zeigen können wird", bot, 1, 'verbal complex').
t(15, "Der kluge Mann schenkt der Frau heute das alte Buch.", bot, 1, 'verb second').
t(16, "Die kleinen Kinder haben gestern den Hund in dem Garten gesucht.", bot, 2, 'attachment').
t(17, "Er glaubt, dass der Mann dem Kind das Buch geschenkt hat.", bot, 1, 'embedding').
t(18, "Dem Kind will der Lehrer, den Anna lobt, den Roman schenken.", bot, 1, 'relative clauses').
t(19, "Wahrscheinlich wird der alte Lehrer dem kleinen Kind einen Brief schicken müssen.", bot, 1, 'verbal complex').
t(20, "Hat die Frau, die den Hund sucht, oft auf den Arzt gewartet?", bot, 1, 'relative clauses').

t(21, "Die Kinder lacht.", bot, 0, 'agreement').
t(22, "Er hat ihn suchen.", bot, 0, 'verbal complex').
t(23, "Er das Buch zeigt der Frau.", bot, 0, 'verb second').
t(24, "Der Mann, die den Hund sucht, hat oft gelacht.", bot, 0, 'relative clauses').
