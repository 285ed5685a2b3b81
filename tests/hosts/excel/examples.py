"""Each function's arguments, from its example in the manual."""

import ast
import math
import re

import xlfeed
from xlfeed.functions import FUNCTIONS


def _value(node):
    if isinstance(node, ast.Call):
        return getattr(xlfeed, node.func.id.lower())(*map(_value, node.args))
    if isinstance(node, ast.List):
        return [_value(each) for each in node.elts]
    value = ast.literal_eval(node)
    return value if isinstance(value, str) else float(value)


def arguments(name):
    """An array such as {1, 2; 3, 4} is a list of rows."""
    formula = re.sub(r"\{(.*?)\}", lambda array: f"[[{array[1].replace(';', '], [')}]]", FUNCTIONS[name].example[0])
    calls = (node for node in ast.walk(ast.parse(formula)) if isinstance(node, ast.Call))
    return [_value(node) for node in next(call for call in calls if call.func.id == name).args]


#: XLFEED_LAST_ERROR is left out, as its answer depends on the process.
NAMES = [name for name in FUNCTIONS if name != "XLFEED_LAST_ERROR"]
#: A cos^2 feed every degree, whose spillover efficiency is 1 - cos^3 of the rim angle.
COS2 = [[float(angle), 20 * math.log10(max(math.cos(math.radians(angle)), 1e-5))] for angle in range(181)]
