"""Read terms from tokens by operator precedence."""

from __future__ import annotations

from collections.abc import Iterator

from tgc.reader.operators import Operators
from tgc.reader.terms import ATOM, LIST, NUMBER, VARIABLE, ReadError, Source, Term
from tgc.reader.tokens import BAD, END, NAME, PUNCTUATION, QUOTED, SYMBOL, Lexeme, lexemes

MAX_NESTING = 200
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_MISTAKEN_OPERATORS = {"==>": "===>", "---->": "--->", "*--->": "*-->", "<<-": "<<--", "<--": "<<--"}
_MISTAKEN_OPERATORS |= {"=\\": "=\\=", "->>": "-->>", "<=>": "<==>", "<->": "<-->", "<=": "=<"}
_HOST_DECLARATIONS = ("multifile", "discontiguous", "block", "meta_predicate", "mode", "public", "table", "volatile")
_RULE_MARKERS = ("cat", "cats", "goal", "sem_head", "sem_goal")
_CLAUSE_NECKS = (":-", "?-", "if")


def read_clauses(source: Source, operators: Operators) -> Iterator[tuple[Term, int, int] | ReadError]:
    """Each clause with its start and end, or its error. Operators declared meanwhile count for the next clause."""
    clause: list[Lexeme] = []
    for lexeme in lexemes(source.text):
        clause.append(lexeme)
        if lexeme.kind is END:
            try:
                yield _clause_term(source, operators, clause), clause[0].start, lexeme.end
            except ReadError as error:
                term = _host_declaration(source, clause) or _clause_with_commands(source, operators, clause)
                yield (term, clause[0].start, lexeme.end) if term else error
            clause = []
    if clause:
        bad = next((lexeme for lexeme in clause if lexeme.kind is BAD), None)
        message, offset = (bad.text, bad.start) if bad else ("the last clause has no full stop", clause[-1].end)
        yield ReadError(message, source, offset)


def _clause_term(source: Source, operators: Operators, clause: list[Lexeme]) -> Term:
    head = term = _TermReader(source, operators, clause).whole()
    while head.is_a(":-", 2) or head.is_a(";", 2):
        head = head.args[0]
    if head.is_a("*->", 2):
        arrow = next(lexeme for lexeme in clause if lexeme.text == "*->")
        raise ReadError("*-> is Prolog's soft cut, which only a goal can hold; did you mean *-->?", source, arrow.start)
    return term


def _clause_with_commands(source: Source, operators: Operators, clause: list[Lexeme]) -> Term | None:
    """A clause whose body calls ALE's commands. They are operators only here, so `lex` can be a type or a feature."""
    try:
        term = _clause_term(source, operators.with_commands(), clause)
    except ReadError:
        return None
    return term if term.name in _CLAUSE_NECKS else None


def _host_declaration(source: Source, clause: list[Lexeme]) -> Term | None:
    """`:- block f(-).` and the like as `:- block`, since only a Prolog system needs the rest."""
    if len(clause) < 3 or clause[0].text != ":-" or clause[1].text not in _HOST_DECLARATIONS:
        return None
    if any(lexeme.kind is BAD or source.column(lexeme.start) == 1 for lexeme in clause[2:]):
        return None  # The full stop may be missing, and the next clause would be lost.
    name = Term(ATOM, clause[1].text, (), source, clause[1].start)
    return Term(ATOM, ":-", (name,), source, clause[0].start)


def read_term(source: Source, operators: Operators | None = None) -> Term:
    """The one term in a text, whose full stop is optional."""
    found = list(lexemes(source.text))
    if not found or found[-1].kind is not END:
        found.append(Lexeme(END, "", len(source.text), len(source.text)))
    reader = _TermReader(source, operators or Operators(), found)
    term = reader.whole()
    if reader.at != len(found) - 1:
        raise ReadError("text follows the full stop", source, found[reader.at + 1].start)
    return term


class _TermReader:
    def __init__(self, source: Source, operators: Operators, clause: list[Lexeme]) -> None:
        self.source = source
        self.operators = operators
        self.clause = clause
        self.at = 0
        self.depth = 0

    def whole(self) -> Term:
        term = self.term(1200, False)
        if self.clause[self.at].kind is not END:
            raise self.unexpected("an operator or a full stop")
        return term

    def term(self, limit: int, argument: bool) -> Term:
        """A term of at most this priority. In an argument, a comma or bar ends it."""
        depth = self.depth
        self.deepen()
        left, priority = self.operand(limit, argument)
        clause, infix = self.clause, self.operators.infix
        while True:
            kind, name, _, _ = clause[self.at]
            if kind is PUNCTUATION:
                if argument or name not in ",|":
                    break
            elif kind is SYMBOL and name not in infix:
                name = self.split_symbol()
            elif kind is not NAME and kind is not SYMBOL:
                break
            if name in self.operators.postfix and (name not in infix or not self.starts_term(self.at + 1)):
                own, left_limit, _ = self.operators.postfix[name]
                if own > limit or priority > left_limit:
                    break
                self.at += 1
                left = left.make(name, left)
            else:
                if name not in infix:
                    break
                own, left_limit, right_limit = infix[name]
                if own > limit or priority > left_limit:
                    break
                if name == ">" and left.name in _RULE_MARKERS and left.is_atom:
                    right_limit = min(limit, 999)
                self.at += 1
                if name in ",;|":
                    left = self.chain(left, name, own - 1, argument)
                else:
                    left = Term(ATOM, name, (left, self.term(right_limit, argument)), self.source, left.offset)
            priority = own
            self.deepen()
        self.depth = depth
        return left

    def deepen(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            message = f"this term is nested too deeply (the limit is {MAX_NESTING} levels)"
            raise ReadError(message, self.source, self.clause[self.at].start)

    def chain(self, first: Term, name: str, limit: int, argument: bool) -> Term:
        """A conjunction or disjunction of any length, read without recursion."""
        separators = (",",) if name == "," else (";",) if argument else (";", "|")
        parts = [first, self.term(limit, argument)]
        while self.clause[self.at].text in separators and self.clause[self.at].kind in (PUNCTUATION, SYMBOL):
            self.at += 1
            parts.append(self.term(limit, argument))
        right = parts.pop()
        for part in reversed(parts):
            right = Term(ATOM, separators[0], (part, right), self.source, part.offset)
        return right

    def split_symbol(self) -> str:
        """Take `f:@m` and `cat>@m` as two operators, although Prolog would read one."""
        _, name, start, end = self.clause[self.at]
        if name not in self.operators and name not in _MISTAKEN_OPERATORS:
            for cut in range(min(len(name) - 1, 4), 0, -1):
                if name[:cut] in self.operators.infix and name[cut:] in ("@", "=\\=", "\\+", "-"):
                    first = Lexeme(SYMBOL, name[:cut], start, start + cut)
                    self.clause[self.at : self.at + 1] = [first, Lexeme(SYMBOL, name[cut:], first.end, end)]
                    return name[:cut]
        return name

    def starts_term(self, at: int) -> bool:
        kind, name, _, _ = self.clause[at]
        return name in _CLOSERS if kind is PUNCTUATION else kind is not END

    def operand(self, limit: int, argument: bool) -> tuple[Term, int]:
        kind, name, start, end = self.clause[self.at]
        if kind is END or kind is BAD or (kind is PUNCTUATION and name not in _CLOSERS):
            raise self.unexpected("a term")
        self.at += 1
        if kind is PUNCTUATION:
            return self.bracket(name, start), 0
        if kind is not NAME and kind is not SYMBOL and kind is not QUOTED:
            return Term(kind, name, (), self.source, start), 0
        next_kind, next_name, next_start, _ = self.clause[self.at]
        if next_start == end:
            if next_name == "(" and next_kind is PUNCTUATION:
                self.at += 1
                args = self.arguments()
                self.close("(", end)
                return Term(ATOM, name, tuple(args), self.source, start), 0
            if next_kind is NUMBER and name == "-" and kind is SYMBOL:
                self.at += 1
                return Term(NUMBER, "-" + next_name, (), self.source, start), 0
        if name in self.operators.prefix and kind is not QUOTED and self.has_operand():
            own, _, operand_limit = self.operators.prefix[name]
            operand = self.term(min(operand_limit, limit), argument)
            return Term(ATOM, name, (operand,), self.source, start), min(own, limit)
        return Term(ATOM, name, (), self.source, start), 0

    def has_operand(self) -> bool:
        """Whether a prefix operator is used as one: `empty np` but not `empty ---> adj`."""
        if not self.starts_term(self.at):
            return False
        kind, name, _, end = self.clause[self.at]
        if kind not in (NAME, SYMBOL) or name not in self.operators.infix or name in self.operators.prefix:
            return True
        after = self.clause[self.at + 1]
        if after.kind in (NAME, SYMBOL) and after.text in self.operators.infix:
            return (after.text not in self.operators.prefix and kind is NAME) or after.text == "/"
        return not self.starts_term(self.at + 1) or (kind is NAME and after.text == "(" and after.start == end)

    def arguments(self) -> list[Term]:
        args = [self.term(1200, True)]
        while self.take(","):
            args.append(self.term(1200, True))
        return args

    def bracket(self, opener: str, start: int) -> Term:
        if opener != "(" and self.take(_CLOSERS[opener]):
            return Term(ATOM, opener + _CLOSERS[opener], (), self.source, start)
        if opener == "[":
            items = self.arguments()
            tail = self.term(1200, True) if self.take("|") else Term(ATOM, "[]", (), self.source, start)
            term = Term(LIST, "[|]", (*items, tail), self.source, start)
        elif opener == "{":
            term = Term(ATOM, "{}", (self.term(1200, False),), self.source, start)
        else:
            term = self.term(1200, False)
            term.bracketed = True
        self.close(opener, start)
        return term

    def take(self, punctuation: str) -> bool:
        kind, name, _, _ = self.clause[self.at]
        if name == punctuation and kind is PUNCTUATION:
            self.at += 1
            return True
        return False

    def close(self, opener: str, start: int) -> None:
        if not self.take(_CLOSERS[opener]):
            if self.clause[self.at].kind is END:
                raise ReadError(f"this {opener} is never closed with {_CLOSERS[opener]}", self.source, start)
            raise self.unexpected(f"a comma, an operator or {_CLOSERS[opener]}")

    def unexpected(self, wanted: str) -> ReadError:
        kind, name, start, end = self.clause[self.at]
        if kind is BAD:
            return ReadError(name, self.source, start)
        found = "the end of the clause" if kind is END else self.source.text[start:end][:40]
        message = f"expected {wanted}, found {found}"
        before = self.clause[max(self.at - 1, 0)]
        if name in _MISTAKEN_OPERATORS:
            message += f"; did you mean {_MISTAKEN_OPERATORS[name]}?"
        elif name == "(" and before.kind is VARIABLE:
            message += f"; {before.text} starts with a capital, so it is a variable"
        elif self.starts_term(self.at) and "\n" in self.source.text[before.end : start]:
            return ReadError(
                f"{message} on the next line; is a full stop or comma missing here?", self.source, before.end
            )
        elif kind is SYMBOL and not name.isascii():
            message += "; put words that hold it in single quotes"
        elif kind in (NAME, SYMBOL) and name in self.operators.infix:
            message += "; is a full stop missing before it, or a pair of parentheses?"
        return ReadError(message, self.source, start)
