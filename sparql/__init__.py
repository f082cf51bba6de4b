"""The store, queries and updates."""
