% t(Number, Sentence, Description, Readings, Comment). The judgements are model-labelled.

t(1, "der kluge Mann", bot, 1, 'noun phrases').
t(2, "das Buch in dem Garten", @head(noun), 1, 'noun phrases').
t(3, "der klugen Mann", bot, 0, 'noun phrases').
t(4, "Mann der", bot, 0, 'noun phrases').

t(5, "dass der Mann schläft", bot, 1, 'verb last').
t(6, "dass der Mann der Frau das Buch gibt", bot, 1, 'verb last').
t(7, "dass das Buch der Frau der Mann gibt", bot, 1, 'verb last').
t(8, "dass er oft auf die Kinder wartet", bot, 1, 'verb last').
t(9, "dass der Mann gibt der Frau das Buch", bot, 0, 'verb last').
t(10, "dass die Kinder lacht", bot, 0, 'agreement').
t(11, "dass die Kinder lachen", bot, 1, 'agreement').

t(12, "Schläft er?", bot, 1, 'verb first').
t(13, "Gibt der Mann der Frau heute das Buch?", bot, 1, 'verb first').
t(14, "Schläft er schläft?", bot, 0, 'verb first').
t(15, "Kennt er?", bot, 0, 'verb first').
t(16, "Schläft er.", bot, 0, 'verb first').

t(17, "Er schläft.", bot, 1, 'verb second').
t(18, "Den Hund kennt die Frau.", bot, 1, 'verb second').
t(19, "Die Katze kennt die Frau.", bot, 2, 'verb second').
t(20, "Oft denkt Otto an Anna.", bot, 1, 'verb second').
t(21, "Er glaubt, dass Anna dem Kind hilft.", bot, 1, 'verb second').
t(22, "Der kluge Mann gibt der Frau heute das alte Buch.", bot, 1, 'verb second').
t(23, "Er sucht den Hund in dem Garten.", bot, 2, 'attachment').
t(24, "Er das Buch gibt der Frau.", bot, 0, 'verb second').
t(25, "Er schläft?", bot, 0, 'verb second').
t(26, "Er lach.", bot, 0, 'stems').
