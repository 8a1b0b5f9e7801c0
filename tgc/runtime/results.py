"""What a parser returns."""

from __future__ import annotations

from collections.abc import Container, Sequence
from importlib import import_module
from typing import Any

from tgc.runtime.display import fields_data, json_text, tree_data, tree_text
from tgc.runtime.forest.trees import Tree
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.support.collector import uncollected


class Parse:
    """A tecto-tree over `words` with its finished categories, one pheno-tree that licenses it, and its `cost`.

    If it is `roughly_ranked`, a cheaper parse may come later.
    """

    __slots__ = ("words", "cost", "roughly_ranked", "_grammar", "_guessed", "_tree", "_fields")

    def __init__(
        self,
        grammar: Grammar,
        words: list[str],
        guessed: Container[int],
        cost: float,
        tree: Tree,
        fields: tuple[Sequence[str], Any],
    ) -> None:
        self.words = words
        self.cost = round(cost, 9)
        self.roughly_ranked = False
        self._grammar = grammar
        self._guessed = guessed
        self._tree = tree
        self._fields = fields

    def to_dict(self) -> dict[str, Any]:
        """The parse as `{"tree", "fields", "cost"}`, in new dicts and lists."""
        return uncollected(Parse._data, self)

    def _data(self) -> dict[str, Any]:
        data = {
            "tree": tree_data(self._grammar, self._tree, self.words, self._guessed),
            "fields": fields_data(self._fields[0], len(self.words), self._fields[1]),
            "cost": self.cost,
        }
        return data | {"roughly_ranked": True} if self.roughly_ranked else data

    def to_nltk(self) -> Any:
        """The tecto-tree as an `nltk.Tree`, with daughters in the order of their first words. Needs NLTK."""
        new_tree = import_module("nltk").Tree
        top: list[Any] = []
        todo = [(self.to_dict()["tree"], top)]
        for node, siblings in todo:
            siblings.append(new_tree(node.get("label", node["type"]), [node["word"]] if "word" in node else []))
            todo += [(child, siblings[-1]) for child in node.get("children", ())]
        return top[0]

    def __str__(self) -> str:
        return tree_text(tree_data(self._grammar, self._tree, self.words, self._guessed))

    def __repr__(self) -> str:
        return f"<Parse of {' '.join(self.words)!r}>"

    def _repr_svg_(self) -> str | None:
        """A picture for Jupyter, where the compiler is installed."""
        try:
            return str(import_module("tgc.formats.svg").render_parse(self.words, self.to_dict()))
        except ImportError:
            return None

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))


class Result:
    """All about one sentence.

    `status` is ok, no_parse, unknown_word, fragments or limit, and `message` says it in words. `positions` has each
    word's index among the input's tokens. `more` says that the list of `parses` is cut short. `unknown` lists the
    unknown words, and `limit` names the limit that was reached, if any.
    """

    def __init__(self, words: list[str], positions: list[int]) -> None:
        self.status = "no_parse"
        self.message = "No full parse."
        self.words = words
        self.positions = positions
        self.parses: list[Parse] = []
        self.more = False
        self.unknown: list[str] = []
        self.limit: str | None = None
        self.milliseconds = 0.0

    def __bool__(self) -> bool:
        """Whether there is a full parse."""
        return self.status == "ok"

    @property
    def exit_status(self) -> int:
        return 3 if self.limit else 0 if self.status == "ok" else 1

    def to_dict(self) -> dict[str, Any]:
        data = {"words": self.words[:], "status": self.status, "parses": [parse.to_dict() for parse in self.parses]}
        return data | {"more": self.more, "message": self.message, "unknown": self.unknown[:], "limit": self.limit}

    def to_json(self) -> str:
        return json_text(self.to_dict())

    def to_text(self) -> str:
        cut = f"There are more parses than these {len(self.parses)}; --max-parses 0 shows all."
        blocks = [self.message] * bool(self.message) + [str(parse) for parse in self.parses]
        return "\n\n".join(blocks + [cut.replace("these 1;", "this one;")] * self.more)

    def __repr__(self) -> str:
        return f"<Result {self.status}, {len(self.parses)}{'+' * self.more} parses of {' '.join(self.words)!r}>"
