import pytest


@pytest.fixture
def readings_in_full(monkeypatch):
    """Measured values keep all their figures, so that the equations behind them can be proved closely."""
    monkeypatch.setattr("stepmark.solve.solver.has_readings", lambda question: False)
