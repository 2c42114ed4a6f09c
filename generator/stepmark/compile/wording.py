from stepmark.compile.units.wording import Wording as Wording  # MOVED
