"""Totally well-typed feature structures, and what descriptions do to them."""

import copy


class Signature:
    def __init__(self, subtypes, introduced, extensional):
        self.extensional = frozenset(extensional)
        names = {"bot", *subtypes, *introduced, *(name for names in subtypes.values() for name in names)}

        def below(name):
            return frozenset({name}.union(*map(below, subtypes.get(name, ()))))

        self.below = {name: below(name) for name in names} | {"bot": frozenset(names)}
        self.type_over = {types: name for name, types in self.below.items()}
        self.appropriate = {name: {} for name in names}
        for owner, features in introduced.items():
            for name in self.below[owner]:
                for feature, value in features.items():
                    self.appropriate[name][feature] = self.join(value, self.appropriate[name].get(feature, "bot"))

    def join(self, one, other):
        """The most general common subtype, or None."""
        return self.type_over.get(self.below[one] & self.below[other])

    def introducer(self, feature):
        return self.type_over[frozenset(name for name, features in self.appropriate.items() if feature in features)]


class Store:
    """A graph of numbered nodes, with the inequations, variables and cost gathered so far.

    A method that fails leaves the store spoilt, so whoever has alternatives works on copies.
    """

    def __init__(self, signature):
        self.signature = signature
        self.types, self.arcs, self.merged_into = [], [], {}
        self.apart, self.variables, self.cost = [], {}, 0

    def copy(self):
        twin = copy.copy(self)
        twin.types, twin.arcs, twin.merged_into = list(self.types), list(self.arcs), dict(self.merged_into)
        twin.apart, twin.variables = list(self.apart), dict(self.variables)
        return twin

    def find(self, node):
        while node in self.merged_into:
            node = self.merged_into[node]
        return node

    def new(self, name="bot"):
        arcs = {feature: self.new(value) for feature, value in self.signature.appropriate[name].items()}
        self.types.append(name)
        self.arcs.append(arcs)
        return len(self.types) - 1

    def type_of(self, node):
        return self.types[self.find(node)]

    def identity(self, node):
        """Equal for two nodes that are one. Each extensional type (all are atomic here) has one instance."""
        return self.type_of(node) if self.type_of(node) in self.signature.extensional else self.find(node)

    def unify(self, one, other):
        return self.merge(one, other) and self.inequations_hold()

    def inequations_hold(self):
        return all(self.identity(one) != self.identity(other) for one, other in self.apart)

    def merge(self, one, other):
        one, other = self.find(one), self.find(other)
        if one == other:
            return True
        name = self.signature.join(self.types[one], self.types[other])
        if name is None:
            return False
        is_new = name not in (self.types[one], self.types[other])
        mine, theirs = self.arcs[one], self.arcs[other]
        self.merged_into[other] = one
        self.types[one], self.arcs[one] = name, theirs | mine
        if not all(self.merge(mine[feature], theirs[feature]) for feature in mine if feature in theirs):
            return False
        return not is_new or self.merge(one, self.new(name))

    def satisfy(self, description, node):
        """Each way to make the node satisfy the description, as a store. This store is used up."""
        name, args = description.name, description.args
        if description.kind == "variable":
            if name == "_" or self.unify(self.variables.setdefault(name, node), node):
                yield self
        elif description.is_atom:
            if self.unify(node, self.new(name)):
                yield self
        elif name == ",":
            yield from self.satisfy_all([(args[0], node), (args[1], node)])
        elif name == ";":
            for disjunct in args:
                yield from self.copy().satisfy(disjunct, node)
        elif name == ":":
            if self.unify(node, self.new(self.signature.introducer(args[0].name))):
                yield from self.satisfy(args[1], self.arcs[self.find(node)][args[0].name])
        elif description.is_a("=\\=", 1):
            other = self.new()
            self.apart.append((node, other))
            yield from self.satisfy(args[0], other)
        elif description.is_a("cost", 1):
            self.cost += args[0].value
            yield self
        else:
            raise NotImplementedError(f"the description {name}/{len(args)}")

    def satisfy_all(self, pairs):
        if not pairs:
            yield self
            return
        for store in self.satisfy(*pairs[0]):
            yield from store.satisfy_all(pairs[1:])

    def can_unify(self, description, node):
        trial = self.copy()
        trial.variables = {}
        return any(trial.satisfy(description, node))

    def intern(self, *roots):
        """What the roots reach, as a value that is equal for equal structures: (roots, nodes, inequations)."""
        numbers, nodes = {}, []

        def visit(node):
            if self.identity(node) not in numbers:
                number = numbers[self.identity(node)] = len(nodes)
                nodes.append(None)
                arcs = sorted(self.arcs[self.find(node)].items())
                nodes[number] = (self.type_of(node), tuple((feature, visit(value)) for feature, value in arcs))
            return numbers[self.identity(node)]

        roots = tuple(map(visit, roots))
        reached = set(numbers)

        def may_yet_change(node):
            return self.identity(node) in reached or self.type_of(node) in self.signature.extensional

        pending = [pair for pair in self.apart if all(map(may_yet_change, pair)) and self.copy().merge(*pair)]
        pending.sort(key=lambda pair: sorted(map(self.type_of, pair)))
        inequations = frozenset(frozenset(map(visit, pair)) for pair in pending)
        return roots, tuple(nodes), inequations

    def thaw(self, frozen):
        """Add a copy of a frozen structure, and return its roots."""
        roots, nodes, inequations = frozen
        base = len(self.types)
        for name, arcs in nodes:
            self.types.append(name)
            self.arcs.append({feature: base + value for feature, value in arcs})
        self.apart += [(base + one, base + other) for one, other in inequations]
        return [base + root for root in roots]


def without_inequations(signature, frozen):
    store = Store(signature)
    return store.intern(*store.thaw((*frozen[:2], ())))


def thawed(signature, frozen):
    """A store of its own for a frozen structure, and its roots."""
    store = Store(signature)
    return store, store.thaw(frozen)
