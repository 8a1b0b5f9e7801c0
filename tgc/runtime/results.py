"""What a parser returns."""

from __future__ import annotations

from abc import ABCMeta
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from typing import Any

from tgc.runtime.dependencies.of_parses import Dependencies
from tgc.runtime.display import fields_data, json_text, tree_data, tree_text
from tgc.runtime.forest.subtrees import SponsorTree
from tgc.runtime.forest.trees import Tree
from tgc.runtime.lexicon.notes import WordNotes
from tgc.runtime.model.grammar import Grammar
from tgc.runtime.support.collector import uncollected
from tgc.runtime.support.pickling import Flat, flattened, reduced
from tgc.runtime.support.statuses import EXIT_BAD_INPUT, EXIT_LIMIT, EXIT_NO_PARSE, EXIT_OK
from tgc.runtime.support.twins import Twins


class Parse(metaclass=ABCMeta):  # noqa: B024  (TGC registers the class of the parses that generation gives.)
    """A tecto-tree over `words` with its finished categories, one pheno-tree that licenses it, and its `cost`.

    If it is `roughly_ranked`, a cheaper parse may come later.
    """

    __slots__ = (
        "words",
        "cost",
        "roughly_ranked",
        "_grammar",
        "_notes",
        "_tree",
        "_fields",
        "_dependencies",
        "_tier_cost",
        "_unpickled",
    )

    def __init__(
        self,
        grammar: Grammar,
        words: list[str],
        notes: WordNotes,
        cost: float,
        tree: Tree,
        fields: tuple[Sequence[str], SponsorTree],
        dependencies: Dependencies,
    ) -> None:
        self.words = words
        self.cost = round(cost, 9)
        self.roughly_ranked = False
        self._grammar = grammar
        self._notes = notes
        self._tree = tree
        self._fields = fields
        self._dependencies = dependencies
        self._tier_cost = 0.0
        self._unpickled: Flat | None = None

    def to_dict(self, *, tags: bool = True) -> dict[str, Any]:
        """The parse as `{"tree", "fields", "cost"}`, in new dicts and lists, with "dependencies" if rules mark heads.

        Without `tags`, there are no lemmas, tags and dependencies, so listed words do not open the dictionary.
        """
        return uncollected(self._data, tags)

    def _data(self, tags: bool) -> dict[str, Any]:
        if self._unpickled:
            return self._unpickled.nested()
        notes = partial(self._notes.of, with_tags=tags) if self._notes.has_any else None
        data = {
            "tree": tree_data(self._grammar, self._tree, self.words, notes),
            "fields": fields_data(self._fields[0], len(self.words), self._fields[1]),
            "cost": self.cost,
        }
        if tags and self._grammar.marks_heads:
            data["dependencies"] = self._dependencies.data(self._tree)
        return data | {"roughly_ranked": True} if self.roughly_ranked else data

    def to_nltk(self) -> Any:
        """The tecto-tree as an `nltk.Tree`, with daughters in the order of their first words. Needs NLTK."""
        new_tree = import_module("nltk").Tree
        top: list[Any] = []
        todo = [(self.to_dict(tags=False)["tree"], top)]
        for node, siblings in todo:
            siblings.append(new_tree(node.get("label", node["type"]), [node["word"]] if "word" in node else []))
            todo += [(child, siblings[-1]) for child in node.get("children", ())]
        return top[0]

    def __str__(self) -> str:
        return tree_text(self.to_dict(tags=False)["tree"])

    def __reduce__(self) -> tuple[Any, ...]:
        """A parse travels as its data, without the grammar."""
        return reduced(self, {"words": self.words, "data": tuple(flattened(self.to_dict()))})

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.words, self._unpickled = state["words"], Flat(*state["data"])
        data = self._unpickled.containers[0]
        self.cost, self.roughly_ranked = data["cost"], "roughly_ranked" in data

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

    def __init__(self, words: list[str], positions: list[int], hidden: frozenset[str] = frozenset()) -> None:
        self.status = "no_parse"
        self.message = "No full parse."
        self.words = words
        self.positions = positions
        self.parses: list[Parse] = []
        self.more = False
        self.unknown: list[str] = []
        self.limit: str | None = None
        self.milliseconds = 0.0
        self._hidden = hidden

    def __bool__(self) -> bool:
        """Whether there is a full parse."""
        return self.status == "ok"

    @property
    def exit_status(self) -> int:
        if self.limit:
            return EXIT_LIMIT
        return {"ok": EXIT_OK, "error": EXIT_BAD_INPUT}.get(self.status, EXIT_NO_PARSE)

    def to_dict(self) -> dict[str, Any]:
        data = {"words": self.words[:], "status": self.status, "parses": [parse.to_dict() for parse in self.parses]}
        return data | {"more": self.more, "message": self.message, "unknown": self.unknown[:], "limit": self.limit}

    def to_json(self) -> str:
        return json_text(self.to_dict())

    def to_text(self) -> str:
        blocks = [self.message] if self.message else []
        twins = Twins(self.words, self._hidden)
        for parse in self.parses:
            tree = parse.to_dict(tags=False)["tree"]
            note = twins.note(tree) if len(self.parses) > 1 else ""
            blocks.append(f"{tree_text(tree)}\n{note}" if note else tree_text(tree))
        if self.more:
            blocks.append(cut_list_notice(len(self.parses), bool(self.limit)))
        return "\n\n".join(blocks)

    def __repr__(self) -> str:
        count = f"{len(self.parses)}+" if self.more else len(self.parses)
        return f"<Result {self.status}, {count} parses of {' '.join(self.words)!r}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced(self, vars(self))


def cut_list_notice(count: int, at_limit: bool) -> str:
    shown = "this one" if count == 1 else f"these {count}"
    if at_limit:
        return f"The list is cut: there may be more parses than {shown}."
    return f"There are more parses than {shown}; --max-parses 0 shows all."
