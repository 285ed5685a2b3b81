"""What a reader hands back."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from xlfeed.physics.patterns.pattern import Pattern


@dataclass
class Remarks:
    """What a reader gathers on its way: sentences for the description, and warnings."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def with_warnings(description: str, warnings: Iterable[str]) -> str:
    return " ".join([description, *(f"Warning: {warning}" for warning in warnings)])


@dataclass(frozen=True)
class Reading:
    """A pattern, and all that the user should know about how it was read."""

    pattern: Pattern
    #: What it is and how it was taken, in a sentence or two.
    description: str
    #: Whole sentences, each an assumption or a suspicion that could make a result wrong.
    warnings: tuple[str, ...] = ()
    #: The frequency, if the file states it.
    freq_mhz: float | None = None
    #: The share of the power that is not lost as heat, if that is stated.
    radiation_eff: float = 1.0
    #: What the description says of a loss that is only implied. A station warns of it until an efficiency is typed.
    loss_doubt: str = ""
    #: Only a cut or a few planes are known, and not a sphere or a computed model.
    planes_only: bool = False
    #: It is a simulated Yagi, which is seldom the feed of a dish.
    is_yagi: bool = False
    #: Gives the warnings that take time to find. It runs only when they are to be shown.
    slow_warnings: Callable[[], tuple[str, ...]] = tuple

    def all_warnings(self) -> tuple[str, ...]:
        return self.warnings + self.slow_warnings()

    def report(self) -> str:
        """What PATTERN_CHECK shows."""
        return with_warnings(self.description, self.all_warnings())
