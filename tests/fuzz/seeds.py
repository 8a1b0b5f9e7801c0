"""First inputs for each target but `grammar`, which starts from the grammars in the docs and tests."""

_ROW = "\t_\t_\t_\t_\n"
SEEDS = {
    "signature": [
        "type_hierarchy\nbot\n  list\n    e_list\n    ne_list hd:bot tl:list\n  a f:list g:(a_ _) % c\n    c\n"
        "  'b b' h:(a_ k(_))\n    &c f:e_list\n.\n"
    ],
    "suite": [
        ";;; order + case\ndas buch geht oft ;; note\n*geht das\n?oft\n#| a #| b |# |#\n",
        "t(1, \"das buch geht.\", (s, num:sg ; =\\= X), 1, 'a').\nt(2, [geht, 0'a], [num] == [num], _). /* c */\n",
    ],
    "corpus": [
        f"# sent_id = 1\n1-2\tdasHaus\t_\t_\t_\t_{_ROW}1\tdas\tder\tDET\t_\t_{_ROW}"
        f"2\tHaus\tHaus\tNOUN\tNN\tCase=Nom,Obl|A=b{_ROW}2.1\t_\t_\t_\t_\t_{_ROW}3\tgeht\t_\tVERB\t_\t_{_ROW}\n",
        "# global.columns = FORM UPOS MISC\n# tgc_status = ok\nHaus\tNOUN\tField=a\n,\tPUNCT\t_\n",
        "Das Buch geht, „oft“ 1.000 z.B. geht's.\r\n[das,'Buch',geht]\n",
    ],
}
