"""A table of contents: `outline` reads it from the graph, `ranges` finds its images, `mag` and `iiif` write it."""
