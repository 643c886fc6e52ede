"""Formulas with no saved result, as openpyxl leaves every formula. The parser would give them as empty cells."""

import io
import re
import zipfile

from adambank.databank.formats.containers.zipped import open_archive

UNCALCULATED = "=?"
REMEDY = "a formula with no saved result; open the workbook in Excel and save it"
# A formula whose result is an empty text has t="str". NA() is Gekko's way to write a missing figure.
_CELL = re.compile(
    rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f(?: [^<>]*)?(?:/>|>(?!NA\(\)<)[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_MARKED = rb'<c \1 t="inlineStr"><is><t>' + UNCALCULATED.encode() + rb"</t></is></c>"


def mark_uncalculated(content: bytes, file: str) -> bytes:
    """The workbook with the text UNCALCULATED in each such cell."""
    with open_archive(content, file, "Excel workbook") as archive:
        names = archive.namelist()
        if "xl/calcChain.xml" in names:  # Excel has calculated it
            return content
        if not any(b"</f>" in (xml := archive.read(name)) and _CELL.search(xml) for name in names):
            return content
        marked = io.BytesIO()
        with zipfile.ZipFile(marked, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
            for name in dict.fromkeys(names):
                copy.writestr(name, _CELL.sub(_MARKED, archive.read(name)))
    return marked.getvalue()
