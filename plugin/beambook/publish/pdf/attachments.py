"""The sheets of a PDF that the engineer attached: placed whole, at their own size, with their markups and layers."""

from collections.abc import Sequence
from typing import Any

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DictionaryObject, NameObject

Matrix = tuple[float, float, float, float, float, float]
_ACTIONS_AND_TIES = ("/A", "/AA", "/P", "/Parent", "/Popup", "/StructParent")


def attach(reader: PdfReader, writer: PdfWriter) -> list[PageObject]:
    for sheet in reader.pages:
        _keep_what_is_seen(sheet)
    added = [writer.add_page(sheet) for sheet in reader.pages]
    _copy_layers(reader, writer)
    return added


def _keep_what_is_seen(sheet: Any) -> None:
    """Stamps, clouds and filled-in fields stay. Links and scripts belong to the other file, and go."""
    for key in ("/AA", "/B"):
        sheet.pop(key, None)
    listed = sheet.pop("/Annots").get_object() if "/Annots" in sheet else None
    kept = ArrayObject()
    for reference in listed if isinstance(listed, list) else ():
        markup = reference.get_object()
        if isinstance(markup, dict) and markup.get("/Subtype") not in ("/Link", "/Popup"):
            for key in _ACTIONS_AND_TIES:
                markup.pop(key, None)
            kept.append(reference)
    if kept:
        sheet[NameObject("/Annots")] = kept


def _copy_layers(reader: PdfReader, writer: PdfWriter) -> None:
    """Without the file's list of layers, those of a CAD drawing that are turned off would show."""
    theirs: Any = reader.root_object.get("/OCProperties", DictionaryObject()).get_object()
    if "/OCGs" not in theirs or "/D" not in theirs:
        return
    shown = theirs["/D"]
    hidden = list(shown["/OFF"]) if "/OFF" in shown else []
    if shown.get("/BaseState") == "/OFF":
        hidden = [layer for layer in theirs["/OCGs"] if "/ON" not in shown or layer not in shown["/ON"]]
    ours: Any = writer.root_object.setdefault(NameObject("/OCProperties"), DictionaryObject())
    view = ours.setdefault(NameObject("/D"), DictionaryObject())
    ours.setdefault(NameObject("/OCGs"), ArrayObject()).extend(layer.clone(writer) for layer in theirs["/OCGs"])
    view.setdefault(NameObject("/OFF"), ArrayObject()).extend(layer.clone(writer) for layer in hidden)


def as_seen(sheet: PageObject) -> tuple[tuple[float, float], Matrix]:
    """A sheet's width and height as it is shown, cropped and turned, and the matrix from that view to its drawing."""
    (left, right), (bottom, top) = (_overlap(sheet.cropbox[axis::2], sheet.mediabox[axis::2]) for axis in (0, 1))
    turns = sheet.rotation // 90 % 4
    matrices: list[Matrix] = [
        (1, 0, 0, 1, left, bottom),
        (0, 1, -1, 0, right, bottom),
        (-1, 0, 0, -1, right, top),
        (0, -1, 1, 0, left, top),
    ]
    width, height = right - left, top - bottom
    return (height, width) if turns % 2 else (width, height), matrices[turns]


def _overlap(crop: Sequence[Any], page: Sequence[Any]) -> tuple[float, float]:
    """A viewer shows only the part of the crop box that lies on the page."""
    low, high = max(float(min(crop)), float(min(page))), min(float(max(crop)), float(max(page)))
    return (low, high) if low < high else (float(min(page)), float(max(page)))
