"""Parses out of the chart, cheapest first."""
