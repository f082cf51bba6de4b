"""SHACL shapes, validation and reports."""
