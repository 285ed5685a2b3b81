"""The one exception that a user's mistake raises, and one that is no mistake."""


class InputError(ValueError):
    """Input that xlfeed refuses. The message names the argument or row, the value and the remedy."""


class NotAvailable(Exception):
    """There is no figure to give, through no mistake. A station's result is then these words."""

    def __init__(self, words: str = "not available at this frequency") -> None:
        super().__init__(words)
