"""The workbooks: one module for each, over a shared layout kit."""

from xlfeed.books.cassegrain import CASSEGRAIN
from xlfeed.books.dishcalcs import DISHCALCS, DISHCALCS_PLAIN
from xlfeed.books.feed_design import FEED_DESIGN
from xlfeed.books.feed_efficiency import FEED_EFFICIENCY
from xlfeed.books.feed_gt import FEED_GT
from xlfeed.books.offset_dish import OFFSET_DISH
from xlfeed.books.station_check import STATION
from xlfeed.books.yagi import YAGI, YAGI_PLAIN
from xlfeed.books.yagi_design import YAGI_DESIGN

_DESIGNS = (
    DISHCALCS,
    YAGI,
    FEED_EFFICIENCY,
    CASSEGRAIN,
    FEED_GT,
    STATION,
    FEED_DESIGN,
    OFFSET_DISH,
    YAGI_DESIGN,
    DISHCALCS_PLAIN,
    YAGI_PLAIN,
)
BOOKS = {design.name: design for design in _DESIGNS}
