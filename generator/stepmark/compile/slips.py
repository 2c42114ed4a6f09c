from stepmark.compile.units.bare_angles import check_angles as check_angles  # MOVED
