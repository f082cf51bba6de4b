"""The SPARQL endpoint, linked data and pages."""
