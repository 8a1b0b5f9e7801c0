"""What a chart has built."""

from __future__ import annotations

from tgc.runtime.logic.store import FeatureStructure
from tgc.runtime.tecto.chart import Chart
from tgc.runtime.tecto.edges import ChartCell


def passive_edges(chart: Chart) -> list[tuple[ChartCell, FeatureStructure]]:
    """Each cell's categories, with the witnesses of sponsors."""
    passive = chart.passive_edges()
    found = [(c, category) for c in chart.cells if c in passive for category in passive[c].shaped.categories.categories]
    for sponsor in chart.sponsors.values():
        if witnesses := chart.witnesses(sponsor):
            cell = chart.domains[sponsor.region, sponsor.span.start].cells[sponsor.span.key]
            found += [(cell, category) for category in witnesses.derivations]
    return list(dict.fromkeys(found))
