"""Which workbook answers which question. The README has the same list."""

from __future__ import annotations

#: Under each heading, the workbooks and their questions.
QUESTIONS = {
    "Design an antenna": {
        "FeedDesign": "How big should my can, choke, horn or helix be? Where does its probe go, and where on the dish?",
        "OffsetDish": "Where does the feed go on my offset (television) dish, and which horn suits it?",
        "YagiDesign": "What gain, match and G/T do my Yagi's elements give, and how far apart do I stack it?",
    },
    "Check a station": {
        "StationCheck": "Is my Sun noise what it should be? When will I see the hydrogen line, or my echo?",
    },
    "The papers' own sheets": {
        "DishCalcsF": "East: what gain, spillover and G/T does this feed pattern give on a dish?",
        "Side-lobeTempYagi": "East: how much ground noise does this Yagi or horn pattern take in?",
        "FeedGT": "Wade: which f/D or feed gives the best G/T? What does a mesh cost, and what does a skirt buy?",
        "FeedEfficiency": "NRAO and Boualleg: what are this feed's efficiencies, phase centre and blockage?",
        "Cassegrain": "NRAO: how efficient is a dish with a subreflector?",
    },
}
