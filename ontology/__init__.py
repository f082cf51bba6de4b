"""The ontology, the field mappings, and the notations of the standards."""
