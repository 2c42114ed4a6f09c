"""The working of the operations that SymPy does. A row of the table of functions names its own as `working`.

Each takes the `Algebra` and the call, and returns an `Outcome` whose result a second route has confirmed.
"""
