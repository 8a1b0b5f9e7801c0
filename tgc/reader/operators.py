"""The operators of Prolog, ALE, TRALE and TGC."""

from __future__ import annotations

_DECLARED = (
    (1200, "xfx", ":- -->"),
    (1200, "fx", ":- ?-"),
    (1150, "fx", "dynamic discontiguous multifile initialization"),
    (1135, "xfx", "forall"),
    (1130, "xfx", "do ==="),
    (1125, "xfx", "sub cons macro := :== *> +++> ---> ~~> *--> rule lex_rule ## topo <<-- -->> paradigm"),
    (1125, "fx", "empty fun semantics >>> <<<"),
    (1120, "xfx", "===>"),
    (1115, "xfx", "intro morphs"),
    (1110, "xfx", "if"),
    (1105, "xfx", "**> drops keeps"),
    (1100, "xfy", "; |"),
    (1050, "xfy", "->"),
    (1000, "xfy", ","),
    (950, "xfx", "when"),
    (900, "xfx", "becomes"),
    (900, "fy", "\\+"),
    (850, "xf", "* + ?"),
    (800, "xfx", "goal"),
    (775, "fx", "=\\="),
    (700, "xfx", "matches matched_by covers covered_by <==> <--> << =@ <<< >>> costs inflects"),
    (700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >="),
    (600, "fx", "a_"),
    (550, "xfy", ":"),
    (500, "yfx", "+ - /\\ \\/"),
    (400, "yfx", "* / // mod rem div >>"),
    (375, "fx", "@"),
    (200, "xfx", "**"),
    (200, "xfy", "^"),
    (200, "fy", "- + \\"),
)
OPERATOR_KINDS = ("xfx", "xfy", "yfx", "fx", "fy", "xf", "yf")


class Operators:
    """An operator table. Each entry is the priority, then the highest priority of each operand."""

    def __init__(self) -> None:
        self.prefix: dict[str, tuple[int, ...]] = {}
        self.infix: dict[str, tuple[int, ...]] = {}
        self.postfix: dict[str, tuple[int, ...]] = {}
        for priority, kind, names in _DECLARED:
            for name in names.split():
                self.declare(priority, kind, name)

    def declare(self, priority: int, kind: str, name: str) -> None:
        table = self.infix if len(kind) == 3 else self.prefix if kind[0] == "f" else self.postfix
        if priority:
            table[name] = (priority, *(priority - (side == "x") for side in kind if side != "f"))
        else:
            table.pop(name, None)

    def __contains__(self, name: str) -> bool:
        return name in self.infix or name in self.prefix or name in self.postfix
