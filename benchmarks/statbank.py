"""An update of `denmark-statbank` with 60 years, from kept replies: python -m benchmarks.statbank

The replies are the 36 workbooks, lengthened with made-up years to 1966-2025 and served on loopback.
"""

import os
import tempfile
from pathlib import Path

from benchmarks.measure import ADAMBANK, SHARED, paired, python, report, run
from benchmarks.update import WORKBOOKS, from_nothing


def keep_replies(folder: Path) -> None:
    from adambank.databank.fetching.refresh import refresh
    from adambank.databank.iotable.publications.dst_workbook import read_dst_workbook
    from adambank.databank.store.keeping.checkout import PINNED
    from tests.databank.fetching.server import Server
    from tests.templates.denmark_statbank.replay import AMECO, lengthened, naio_tables, on_loopback

    os.environ["no_proxy"] = "127.0.0.1"
    sheets = [sheet for path in WORKBOOKS.glob("*.xlsx") for sheet in read_dst_workbook(path.read_bytes(), path.name)]
    server = Server()
    server.tables = naio_tables(list(lengthened(sheets, 1966, 2025)), rounded=True)
    server.files[AMECO] = (SHARED / "data" / "ameco" / "2023-spring" / "ameco0.zip").read_bytes()
    refresh(on_loopback(folder, server))
    server.close()
    (folder / PINNED).touch()


def main() -> None:
    if not WORKBOOKS.is_dir():
        print(f"This benchmark needs Statistics Denmark's workbooks in {WORKBOOKS}")
        return
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary, "dk")
        # In another process, since a child's peak memory starts from its parent's.
        run(python(f"from benchmarks.statbank import Path, keep_replies; keep_replies(Path({str(folder)!r}))"))
        update = (*ADAMBANK, "update", "-w", folder)
        cost, dagster = paired(lambda: from_nothing(update, folder / "bank"), lambda: run(python("import dagster")), 3)
        report("update of 60 years from kept replies / import dagster", cost.seconds, dagster.seconds, 12)
        report("its memory / 1.5 GB", cost.megabytes, 1500, 1, "MB")


if __name__ == "__main__":
    main()
