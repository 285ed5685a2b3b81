"""Builds the .oxt from the registry."""

from __future__ import annotations

import hashlib
import io
import json
import sys
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

from xlfeed import __version__
from xlfeed.functions.registry import FUNCTIONS, Function, Parameter
from xlfeed.hosts.libreoffice.environment import python_trial
from xlfeed.hosts.libreoffice.inside.xlfeed_names import SERVICE, method_of
from xlfeed.hosts.libreoffice.program import program_folder
from xlfeed.readers.arguments import Number

IDENTIFIER = "org.xlfeed.functions"
_MANIFEST = "http://openoffice.org/2001/manifest"
#: An event runs one macro, and the user's own wins. The second serves someone who has taken the first.
_EVENTS = ("OnStartApp", "OnLoadFinished")
_MEDIA = {
    "xlfeed.idl": "uno-typelibrary;type=RDB",
    "xlfeed.components": "uno-components",
    "CalcAddIns.xcu": "configuration-data",
    "Events.xcu": "configuration-data",
    "xlfeed/": "basic-library",
}


def _node(name: str, inner: str, op: str = "replace") -> str:
    return f'<node oor:name="{name}" oor:op="{op}">{inner}</node>'


def _prop(name: str, value: str, localised: bool = True) -> str:
    language = ' xml:lang="en-US"' if localised else ""
    return f'<prop oor:name="{name}"><value{language}>{escape(value)}</value></prop>'


def _configuration(name: str, inner: str) -> str:
    return (
        f'<oor:component-data xmlns:oor="http://openoffice.org/2001/registry" oor:name="{name}" '
        f'oor:package="org.openoffice.Office">{inner}</oor:component-data>'
    )


def argument_help(parameter: Parameter) -> str:
    """Calc marks every argument as optional, and passes a single blank cell as 0. The help says where that matters."""
    rule = parameter.argument
    takes_zero = isinstance(rule, Number) and rule.low <= 0 <= rule.high and not rule.zero_is_blank
    blank = " A blank cell counts as 0." * (takes_zero and parameter.default != 0)
    return parameter.help + " Required." * parameter.required + blank


def _help(function: Function) -> str:
    parameters = "".join(
        _node(f"p{place}", _prop("DisplayName", each.name) + _prop("Description", argument_help(each)))
        for place, each in enumerate(function.parameters)
    )
    names = _prop("DisplayName", function.name) + _prop("CompatibilityName", function.name)
    about = _prop("Description", function.summary) + _prop("Category", "Add-In", localised=False)
    return _node(method_of(function.name), names + about + _node("Parameters", parameters, "modify"))


def _declaration(function: Function) -> str:
    """Calc fills in the first parameter with the calling document. Names such as f_over_d are not legal in IDL."""
    parameters = "".join(f", [in] any p{place}" for place in range(len(function.parameters)))
    document = "[in] ::com::sun::star::beans::XPropertySet doc"
    return f"sequence< sequence< any > > {method_of(function.name)}({document}{parameters});"


def _gate() -> dict[str, str]:
    """The files of gate.bas, as a Basic library, and the events that run it."""
    source = (Path(__file__).with_name("inside") / "gate.bas").read_text("ascii")
    source = source.replace("{FUNCTIONS}", "|".join(FUNCTIONS))
    source = source.replace("{PYTHON_TRIAL}", python_trial(program_folder()))
    script = "vnd.sun.star.script:xlfeed.gate.Listen?language=Basic&location=application"
    bindings = "".join(_node(event, _prop("BindingURL", script, localised=False)) for event in _EVENTS)
    library = (
        '<library:library xmlns:library="http://openoffice.org/2000/library" library:name="xlfeed" '
        'library:readonly="true" library:passwordprotected="false">{}</library:library>'
    )
    return {
        "Events.xcu": _configuration(
            "Events", _node("ApplicationEvents", _node("Bindings", bindings, "modify"), "modify")
        ),
        "xlfeed/script.xlb": library.format('<library:element library:name="gate"/>'),
        "xlfeed/dialog.xlb": library.format(""),
        "xlfeed/gate.xba": (
            '<script:module xmlns:script="http://openoffice.org/2000/script" script:name="gate" '
            f'script:language="StarBasic">{escape(source)}</script:module>'
        ),
    }


def _files() -> dict[str, str]:
    inside = {
        path.name: path.read_text(encoding="utf-8") for path in sorted(Path(__file__).with_name("inside").glob("*.py"))
    }
    functions = _node("AddInFunctions", "".join(map(_help, FUNCTIONS.values())), "modify")
    entries = "".join(
        f'<manifest:file-entry manifest:full-path="{name}" manifest:media-type="application/vnd.sun.star.{media}"/>'
        for name, media in _MEDIA.items()
    )
    declarations = "\n".join(map(_declaration, FUNCTIONS.values()))
    return {
        "META-INF/manifest.xml": f'<manifest:manifest xmlns:manifest="{_MANIFEST}">{entries}</manifest:manifest>',
        "xlfeed.idl": f"module org {{ module xlfeed {{ interface XFunctions {{\n{declarations}\n}}; }}; }};\n",
        # Not listed under com.sun.star.sheet.AddIn, or Calc would load Python for every workbook that it opens.
        # It knows the functions from CalcAddIns.xcu, and loads them when one is called.
        "xlfeed.components": (
            '<components xmlns="http://openoffice.org/2010/uno-components">'
            '<component loader="com.sun.star.loader.Python" uri="./addin.py">'
            f'<implementation name="{SERVICE}"><service name="{SERVICE}"/></implementation>'
            '<implementation name="org.xlfeed.Mender"><service name="org.xlfeed.Mender"/></implementation>'
            "</component></components>"
        ),
        "CalcAddIns.xcu": _configuration("CalcAddIns", _node("AddInInfo", _node(SERVICE, functions), "modify")),
        **_gate(),
        "addin.py": inside["addin.py"],
        **{f"pythonpath/{name}": text for name, text in inside.items() if name.startswith("xlfeed_")},
        "pythonpath/xlfeed.json": json.dumps({"python": sys.executable, "functions": list(FUNCTIONS)}),
    }


def version() -> str:
    """Ends in a digest of the contents, which tells an extension built for other functions or another Python."""
    return f"{__version__}.{int(hashlib.sha256(json.dumps(_files()).encode()).hexdigest()[:7], 16)}"


def build() -> bytes:
    description = (
        '<description xmlns="http://openoffice.org/extensions/description/2006">'
        f'<identifier value="{IDENTIFIER}"/><version value="{version()}"/>'
        '<display-name><name lang="en">xlfeed</name></display-name></description>'
    )
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as package:
        for name, text in {"description.xml": description, **_files()}.items():
            package.writestr(name, text)
    return buffer.getvalue()
