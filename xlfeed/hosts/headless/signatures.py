"""How Excel's built-in functions treat a range or an array, which the engine mostly does not know.

A function that is not listed here is calculated only when each of its arguments is a single value.
"""

from __future__ import annotations


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


#: Each argument is one value. Given arrays, the function is applied to each element.
ELEMENTWISE = _names("""
    ABS ACOS ACOSH ASIN ASINH ATAN ATAN2 ATANH BESSELI BESSELJ BESSELK BESSELY CEILING CHAR CLEAN CODE COMBIN COMPLEX
    CONCATENATE COS COSH COT CSC DATE DAY DEGREES ERF ERFC EVEN EXACT EXP FACT FIND FIXED FLOOR GAMMA GAMMALN HOUR IMABS
    IMAGINARY IMARGUMENT IMEXP IMREAL INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD ISTEXT
    LEFT LEN LN LOG LOG10 LOWER MID MINUTE MOD MONTH MROUND NOT ODD POWER PROPER QUOTIENT RADIANS REPLACE REPT RIGHT
    ROUND ROUNDDOWN ROUNDUP SEARCH SEC SECOND SIGN SIN SINH SQRT SUBSTITUTE TAN TANH TEXT TIME TRIM TRUNC UPPER VALUE
    WEEKDAY YEAR
""")
#: What each of these says of any error. The engine's text functions throw an error past them, but not past IFERROR.
ON_ERROR = {
    **dict.fromkeys(["ISNUMBER", "ISTEXT", "ISLOGICAL", "ISBLANK"], "FALSE"),
    **dict.fromkeys(["ISERROR", "ISNONTEXT"], "TRUE"),
}
#: The first argument chooses among the rest, which may be ranges.
CHOOSING = _names("IF IFERROR IFNA CHOOSE")
#: The engine applies these to each element by itself.
NATIVELY_ELEMENTWISE = _names("IF IFERROR IFNA")

#: Whole ranges in, one value out.
REDUCING = _names("""
    AND AVEDEV AVERAGE AVERAGEA COLUMNS CONCAT COUNT COUNTA COUNTBLANK DEVSQ GEOMEAN HARMEAN IMPRODUCT IMSUM MAX MAXA
    MEDIAN MIN MINA OR PRODUCT ROWS STDEV STDEV.P STDEV.S STDEVP SUBTOTAL SUM SUMSQ TEXTJOIN VAR VAR.P VAR.S VARP XOR
""")
#: The same, and their arguments are calculated as arrays even in an ordinary formula.
REDUCING_ARRAYS = _names("""
    CORREL FORECAST FORECAST.LINEAR INTERCEPT PEARSON RSQ SLOPE SUMPRODUCT
""")
#: Arrays in, an array out.
ARRAY_VALUED = _names("""
    CHOOSECOLS CHOOSEROWS DROP FILTER FREQUENCY HSTACK LINEST RANDARRAY SEQUENCE SORT SORTBY TAKE
    TEXTSPLIT TOCOL TOROW TRANSPOSE TREND UNIQUE VSTACK
""")

_ODD, _EVEN = tuple(range(1, 255, 2)), tuple(range(2, 255, 2))
#: The places, from 0, of the arguments that are one value. The others are whole ranges.
SEARCHING: dict[str, tuple[int, ...]] = {
    **dict.fromkeys(["MATCH", "RANK", "RANK.EQ"], (0, 2)),
    **dict.fromkeys(["VLOOKUP", "HLOOKUP"], (0, 2, 3)),
    **dict.fromkeys(["LOOKUP", "XLOOKUP", "XMATCH"], (0,)),
    **dict.fromkeys(["COUNTIF", "SUMIF", "AVERAGEIF", "LARGE", "SMALL", "PERCENTILE", "PERCENTILE.INC"], (1,)),
    **dict.fromkeys(["QUARTILE", "QUARTILE.INC"], (1,)),
    **dict.fromkeys(["SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS"], _EVEN),
    "COUNTIFS": _ODD,
    "INDEX": (1, 2),
    "OFFSET": (1, 2, 3, 4),
}
#: Of those, the ones whose whole ranges are calculated as arrays even in an ordinary formula.
SEARCHING_ARRAYS = _names("INDEX LOOKUP XLOOKUP XMATCH")

#: The place of the argument that asks for an exact match with 0 or FALSE.
EXACT_MATCH = {"MATCH": 2, "VLOOKUP": 3, "HLOOKUP": 3}

#: The places of the arguments that are read as text, where a number has at most 15 digits.
READS_TEXT: dict[str, range] = {
    **dict.fromkeys(["CONCAT", "CONCATENATE"], range(255)),
    **dict.fromkeys(["LEFT", "LEN", "LOWER", "MID", "REPLACE", "REPT", "RIGHT", "TRIM", "UPPER"], range(1)),
    **dict.fromkeys(["EXACT", "FIND", "SEARCH"], range(2)),
    "SUBSTITUTE": range(3),
    "TEXTJOIN": range(2, 255),
}

#: The engine has these, but they ask about things that it is not shown.
UNFAITHFUL = _names("AGGREGATE CELL FORMULATEXT ISFORMULA")
#: These turn a day's number into a date or back, which the engine always counts from 1900.
CALENDAR = _names("""
    DATE DATEDIF DATEVALUE DAY DAYS360 EDATE EOMONTH ISOWEEKNUM MONTH NETWORKDAYS NETWORKDAYS.INTL NOW TODAY WEEKDAY
    WEEKNUM WORKDAY WORKDAY.INTL YEAR YEARFRAC
""")
