"""Text formats, recognised by content. Each reader gives the cases in a file, or none if the file is not its own."""

from xlfeed.readers.formats import cards, cst, feko, hfss, nec, others, planet, report, ticra

READERS = tuple(each.read for each in (cst, feko, nec, ticra, hfss, report, cards, planet, others))
