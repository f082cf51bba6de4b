"""The SPARQL endpoint, linked data and pages. `leggio.server.app` makes the application and runs it."""
