"""Runs in a Python that has uno: each line of input is code to run against LibreOffice, and gives `result`."""

import json
import sys
import time

import uno

local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
for _ in range(300):
    try:
        context = resolver.resolve(f"uno:pipe,name={sys.argv[1]};urp;StarOffice.ComponentContext")
        desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        if desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, ()):  # not if it is about to restart
            break
    except Exception:
        time.sleep(0.1)


def options(**values):
    return tuple(uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name=k, Value=v) for k, v in values.items())


def load(url):
    return desktop.loadComponentFromURL(url, "_blank", 0, options(Hidden=True))


for line in sys.stdin:
    result = None
    try:
        exec(json.loads(line))
        print(json.dumps({"result": result}), flush=True)
    except Exception as error:
        print(json.dumps({"error": repr(error)}), flush=True)
