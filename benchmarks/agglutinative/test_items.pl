% t(Number, Sentence, Description, Readings, Comment). The judgements are model-labelled.

t(1, "çocuklar okulda çalışmadılar", bot, 1, 'harmony').
t(2, "köpeğimiz kediyi gördü", bot, 1, 'harmony').
t(3, "öğretmenimiz defterlerimizi arkadaşıma gösterecek", bot, 1, 'buffers').
t(4, "komşumuzun kızı bahçemizde çiçeklerimi kesmiş", bot, 1, 'possessors').
t(5, "kardeşimle sokakta koşmayacağız", bot, 1, 'assimilation').
t(6, "annemin arkadaşının köpeğinden korkmamalısınız", bot, 1, 'possessors').
t(7, "doktorumuz otobüste gözlüğünüzü bulmadı", bot, 1, 'assimilation').
t(8, "evlerini sattık", bot, 4, 'whose houses, and how many').
t(9, "çocuklar okulda çalışmadı", bot, 0, 'agreement').
t(10, "köpeğimiz kediye gördü", bot, 0, 'case').
