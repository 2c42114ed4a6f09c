"""`stepmark serve`: the whole job in a browser. Routes read forms and fill pages; `api` does the work."""
