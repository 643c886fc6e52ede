"""Reading AMECO's whole zip for 40 mapped series, beside pandas: python -m benchmarks.ameco"""

import shutil
import tempfile
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import pandas as pd

from adambank.databank.sources.series import read_series
from adambank.databank.workspace import Workspace
from benchmarks.measure import SHARED, Cost, paired, python, report, run

_ZIP = SHARED / "data" / "ameco" / "2019-spring" / "ameco0.zip"  # it has all 18 chapters
_SERIES = 40


def _with_pandas() -> list[pd.DataFrame]:
    with zipfile.ZipFile(_ZIP) as archive:
        return [pd.read_csv(archive.open(name), sep=";", encoding="latin-1") for name in archive.namelist()]


def _timed(work: Callable[[], object]) -> Cost:
    start = time.perf_counter()
    work()
    return Cost(time.perf_counter() - start, 0)


def main() -> None:
    codes = sorted({code for table in _with_pandas() for code in table["CODE"] if code.startswith("DNK.1.0.0.0.")})
    chosen = codes[:: len(codes) // _SERIES][:_SERIES]
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        (root / "sources").mkdir()
        shutil.copy(_ZIP, root / "sources")
        mapping = "".join(f'x{number} = "{code}"\n' for number, code in enumerate(chosen))
        (root / "adambank.toml").write_text(f'[sources.a]\nfiles = "*.zip"\n[sources.a.series]\n{mapping}', "utf-8")

        def with_no_cache() -> None:
            shutil.rmtree(root / "bank", ignore_errors=True)
            read_series(Workspace(root))

        ours, theirs = paired(lambda: _timed(with_no_cache), lambda: _timed(_with_pandas))
        report(f"{_SERIES} series from AMECO's zip / pandas.read_csv", ours.seconds, theirs.seconds, 2)
        shutil.rmtree(root / "bank")
        imports = f"from {read_series.__module__} import read_series; from {Workspace.__module__} import Workspace"
        peak = run(python(f"{imports}; read_series(Workspace({folder!r}))")).megabytes
        report("its peak memory / 1 GB", peak, 1000, 1, "MB")


if __name__ == "__main__":
    main()
