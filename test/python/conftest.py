from pathlib import Path

import pytest


def pytest_configure(config: pytest.Config) -> None:
    """Runs the examples that each release left as doctests, to show that its calls still work."""
    config.option.doctestglob = ["release_*.txt"]


@pytest.fixture(autouse=True)
def in_checkout(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(Path(__file__).resolve().parents[2])
