from stepmark.compile.units.entry import cell_scope as cell_scope  # MOVED
from stepmark.compile.units.entry import enter as enter  # MOVED
