"""Change a grammar term by term, so that most changes get past the reader and reach the compiler."""

import ast
import re
from pathlib import Path

from tgc.reader.operators import Operators
from tgc.reader.parser import read_clauses
from tgc.reader.terms import ATOM, LIST, NUMBER, STRING, VARIABLE, ReadError, Source, Term
from tgc.reader.writer import write_term

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
ODD_NAMES = ["", " ", "'", '"""', "\\", "a\nb", "a\tb", "\0", "%s{}", "<&>", "/", ">1", "ß", "\u2028", "²", "class"]
ODD_NAMES += ["bot", "matrix", "[]", "{}", "e_list", "ne_list", "hd", "tl", "a_", "true", "!", "fragments", "unknown"]
ODD_NUMBERS = ["0", "1", "2", "3", "-1", "0.5", "-0.0", "1.0e300", "99", "9" * 30]
_LONGEST_SEED = 6000


def clauses_of(text):
    return [found[0] for found in read_clauses(Source("", text), Operators()) if not isinstance(found, ReadError)]


def grammar_texts():
    """Every grammar, or piece of one, in the seeds, the docs and the tests."""
    texts = [path.read_text(encoding="utf-8") for path in sorted((ROOT / "tests").rglob("*.pl"))]
    for page in sorted((ROOT / "docs").glob("*.md")):
        texts += re.findall(r"```prolog\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    for test in sorted((ROOT / "tests").glob("test_*.py")):
        constants = (node for node in ast.walk(ast.parse(test.read_bytes())) if isinstance(node, ast.Constant))
        texts += [node.value for node in constants if isinstance(node.value, str) and node.value.rstrip()[-1:] == "."]
    return [text for text in texts if len(text) <= _LONGEST_SEED]


class Mutator:
    def __init__(self, texts):
        self.clauses = [clause for text in texts for clause in clauses_of(text) if clause.args]
        library = (ROOT / "tgc/grammar/library.pl").read_text(encoding="utf-8")
        terms = [term for clause in self.clauses + clauses_of(library) for term in clause.walk()]
        self.by_functor = list({(term.kind, term.name, len(term.args)): term for term in terms if term.args}.values())

    def __call__(self, text, random):
        clauses = clauses_of(text) or [random.choice(self.clauses)]
        for _ in range(random.choice([1, 1, 1, 2, 3])):
            own = [term for clause in clauses for term in clause.walk()]
            at, choice = random.randrange(len(clauses)), random.random()
            if choice < 0.05 and len(clauses) > 1:
                del clauses[at]
            elif choice < 0.12:
                clauses.insert(at, self._adopted(random.choice(self.clauses), own, random))
            elif choice < 0.22:
                clauses.insert(at, self._changed(random.choice(clauses), own, random))
            else:
                clauses[at] = self._changed(clauses[at], own, random)
        return "".join(f"{write_term(clause)} .\n" for clause in clauses)

    def _changed(self, clause, own, random):
        old = random.choice(list(clause.walk()))
        new = self._replacement(old, own, random)
        return _rebuilt(clause, lambda term: new if term is old else None)

    def _replacement(self, old, own, random):
        def leaf():
            return random.choice([term for term in own if not term.args])

        kin = [term for term in own if (term.kind, len(term.args)) == (old.kind, len(old.args))]
        other = random.choice(self.by_functor)
        mixed = [random.choice([old, leaf(), leaf(), argument, random.choice(own)]) for argument in other.args]
        choices = [
            leaf(),
            random.choice(kin),
            random.choice(kin),
            random.choice(own),
            random.choice(old.args or own),
            old.make(random.choice(kin).name, *old.args, kind=old.kind),
            old.make(random.choice(",;"), old, random.choice(kin)),
            old.make(random.choice(",;"), random.choice(own), old),
            old.make(random.choice(["*", "+", "?", "{}", "\\+", "=\\=", "a_", "@", "cost"]), old),
            old.make(other.name, *mixed, kind=other.kind),
            old.make(",", old, old.make(other.name, *mixed, kind=other.kind)),
            old.make(",", old, self._adopted(other, own, random)),
            old.make(random.choice(["X", "Y", "_"]), kind=VARIABLE),
            old.make(random.choice(ODD_NUMBERS), kind=NUMBER),
            old.make(random.choice(ODD_NAMES), kind=random.choice([ATOM, ATOM, STRING])),
            old.make("[|]", old, random.choice([old.make("[]"), leaf()]), kind=LIST),
        ]
        if old.args and old.kind is LIST:
            choices += [old.make(old.name, random.choice(old.args[:-1] + (leaf(),)), *old.args, kind=LIST)] * 6
        return random.choice(choices)

    def _adopted(self, foreign, own, random):
        """A term of another grammar, with this grammar's names in place of those that it lacks."""
        names = list(dict.fromkeys(term.name for term in own if term.is_atom)) or ["bot"]
        renamed = {name: name for name in names}

        def rename(term):
            return term.make(renamed.setdefault(term.name, random.choice(names))) if term.is_atom else None

        return _rebuilt(foreign, lambda term: term if term.name in ("[]", "!", "true") else rename(term))


def _rebuilt(term, change):
    return change(term) or Term(term.kind, term.name, tuple(_rebuilt(a, change) for a in term.args), term.source, 0)
