"""Work that is kept from one build to the next."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Memo:
    """Results by their inputs. A key must hold all that its result depends on, never a name or a time for it."""

    def __init__(self) -> None:
        self._used: dict[Hashable, Any] = {}
        self._older: dict[Hashable, Any] = {}

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        if key not in self._used:
            self._used[key] = self._older.pop(key) if key in self._older else make()
        kept: T = self._used[key]
        return kept

    def sweep(self) -> None:
        """Forget what has not been asked for since the last sweep."""
        self._older, self._used = self._used, {}
