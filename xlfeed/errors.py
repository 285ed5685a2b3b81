"""The one exception that a user's mistake raises, and one that is no mistake."""


class InputError(ValueError):
    """Input that xlfeed refuses. The message names the argument or row, the value and the remedy."""


class NotAvailable(Exception):
    """There is no model of a source, or of the air, at this frequency. A station's result then says so in words."""
