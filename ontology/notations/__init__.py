"""Parsers for the notations that cataloguers write: dates, loci, measures."""
