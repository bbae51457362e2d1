"""Reads a JSON file with a list of reStructuredText documents, and prints what docutils makes of each."""

import io
import json
import sys

from docutils import nodes
from docutils.core import publish_doctree


def read(text):
    log = io.StringIO()
    settings = {
        "warning_stream": log,
        "halt_level": 5,
        "doctitle_xform": False,
        # With these off, an include or raw directive gives a warning and does nothing.
        "file_insertion_enabled": False,
        "raw_enabled": False,
    }
    tree = publish_doctree(text, settings_overrides=settings)
    for message in list(tree.findall(nodes.system_message)):
        message.parent.remove(message)
    elements = {node.tagname for node in tree.findall(nodes.Element)}
    return {"warnings": log.getvalue(), "elements": sorted(elements), "text": tree.astext()}


with open(sys.argv[1], encoding="utf-8") as file:
    json.dump([read(text) for text in json.load(file)], sys.stdout)
