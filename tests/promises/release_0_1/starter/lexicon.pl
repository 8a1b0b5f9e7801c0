% Words, in lower case. What an entry leaves open, such as the case of "die", the sentence decides.

der ---> (det, case:nom, gender:masc).
den ---> (det, case:acc, gender:masc).
die ---> (det, gender:fem).

(hund ; vogel) ---> (n, gender:masc).
(katze ; maus) ---> (n, gender:fem).

schläft ---> (iv, form:fin).
schlafen ---> (iv, form:inf).
jagt ---> (tv, form:fin).
jagen ---> (tv, form:inf).
will ---> (modal, form:fin).

(heute ; oft) ---> adv.
