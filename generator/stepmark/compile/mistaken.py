from stepmark.compile.units.entry import mistake_scope as mistake_scope  # MOVED
