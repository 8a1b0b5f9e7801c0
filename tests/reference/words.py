"""The readings of a word, and where each may be placed."""

from reference.structures import Store, thawed


def readings(grammar, word):
    """(category, cost) for each reading [1]."""
    for description, cuts in grammar.entries[word]:
        blank = Store(grammar.signature)
        node = blank.new()
        for store in blank.satisfy(description, node):
            yield store.intern(node), store.cost
        if cuts:
            return


def placements(grammar, word):
    """{(label, category): least cost}, the category being the reading once it is placed [2, 3]."""
    found = {}
    for reading, cost in readings(grammar, word):
        for description, labels, cuts in grammar.conditional_matches + grammar.matches:
            start, [node] = thawed(grammar.signature, reading)
            stores = list(start.satisfy(description, node))
            for store in stores:
                for label in labels:
                    keep_cheapest(found, (label, store.intern(node)), cost + store.cost)
            if stores and cuts:
                break
    return found


def keep_cheapest(costs, key, cost):
    costs[key] = min(cost, costs.get(key, cost))
