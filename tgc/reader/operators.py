"""The operators of Prolog, ALE, TRALE and TGC."""

from __future__ import annotations

from typing import NamedTuple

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
    (1050, "xfy", "-> *->"),
    (1000, "xfy", ","),
    (950, "xfx", "when"),
    (900, "xfx", "becomes"),
    (900, "fy", "\\+"),
    (850, "xf", "* + ?"),
    (800, "xfx", "goal"),
    (775, "fx", "=\\="),
    (700, "xfx", "matches matched_by covers covered_by <==> <--> =@ <<< >>> costs inflects"),
    (700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@="),
    (600, "fx", "a_"),
    (550, "xfy", ":"),
    (500, "yfx", "+ - /\\ \\/ xor"),
    (400, "yfx", "* / // mod rem div << >>"),
    (375, "fx", "@"),
    (200, "xfx", "**"),
    (200, "xfy", "^"),
    (200, "fy", "- + \\"),
)
_COMMANDS = (
    (1125, "mgsat"),
    (1100, "macro query rule lex_rule show_clause rec drec lex dlex gen dgen"),
    (800, "show_type show_cons show_approp"),
    (500, "write_type write_feat no_write_type no_write_feat"),
)
OPERATOR_KINDS = ("xfx", "xfy", "yfx", "fx", "fy", "xf", "yf")


class Operator(NamedTuple):
    """`left` and `right` are the highest priorities that its operands may have."""

    priority: int
    left: int
    right: int


class Operators:
    """An operator table."""

    def __init__(self) -> None:
        self.prefix: dict[str, Operator] = {}
        self.infix: dict[str, Operator] = {}
        self.postfix: dict[str, Operator] = {}
        for priority, kind, names in _DECLARED:
            for name in names.split():
                self.declare(priority, kind, name)

    def declare(self, priority: int, kind: str, name: str) -> None:
        table = self.infix if len(kind) == 3 else self.prefix if kind[0] == "f" else self.postfix
        if priority:
            left, right = (priority if side == "y" else priority - 1 for side in (kind[0], kind[-1]))
            table[name] = Operator(priority, left, right)
        else:
            table.pop(name, None)

    def with_commands(self) -> Operators:
        """A copy in which the commands of ALE's prompt are prefix operators, as in `rec [birds, sing]`."""
        copy = Operators()
        copy.prefix, copy.infix, copy.postfix = dict(self.prefix), dict(self.infix), dict(self.postfix)
        for priority, names in _COMMANDS:
            for name in names.split():
                if name not in self.prefix:
                    copy.declare(priority, "fx", name)
        return copy

    def __contains__(self, name: str) -> bool:
        return name in self.infix or name in self.prefix or name in self.postfix
