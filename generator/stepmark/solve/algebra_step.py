from stepmark.solve.constants import with_constant as with_constant  # MOVED
