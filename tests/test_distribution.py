"""The project as users get it: a wheel, or a git URL."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).parents[1]
NOT_SOURCE = (".*", "build", "demo", "*.egg-info", "__pycache__")
PIP = (sys.executable, "-m", "pip", "--disable-pip-version-check")


def run(*command, **options):
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert result.returncode == 0, result.stderr
    return result.stdout


def build_wheel(source, folder):
    run(*PIP, "wheel", "--no-deps", "--no-index", "--no-build-isolation", "--wheel-dir", folder, source)
    (wheel,) = folder.glob("*.whl")
    return wheel


def test_the_wheel_runs_the_demo_beside_a_users_own_model_and_sql_modules(tmp_path):
    home, elsewhere = tmp_path / "env", tmp_path / "my files"
    venv.create(home)
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    python = Path(paths["scripts"], Path(sys.executable).name)
    # A build in the checkout would pack what an earlier build has left in build/lib.
    source = shutil.copytree(CHECKOUT, tmp_path / "source", ignore=shutil.ignore_patterns(*NOT_SOURCE))
    run(*PIP, "--python", python, "install", "--no-deps", "--no-index", build_wheel(source, tmp_path))
    # This lends it our dependencies, but not our editable install, whose own .pth file is not read.
    Path(paths["purelib"], "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    elsewhere.mkdir()
    for name in ("model", "sql"):
        (elsewhere / f"{name}.py").write_text("OWNER = 'user'")
    options = {"cwd": elsewhere, "env": {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}}

    out = run(Path(paths["scripts"], "adambank"), "demo", **options)

    theirs, ours = "import model, sql", "import adambank; adambank.Model; adambank.Workspace('demo').sql('SELECT 1')"
    for first, second in ((theirs, ours), (ours, theirs)):
        printed = run(python, "-c", f"{first}; {second}; print(model.OWNER, sql.OWNER, adambank.__file__)", **options)
        assert printed.startswith(f"user user {home}")
    assert all(part in out for part in ("calibrated reconstruction", "Key figures", "Multipliers", "Try next"))
    assert (elsewhere / "demo" / "bank" / "report" / "index.html").is_file()
    shown = run(python, "-m", "adambank", "show", "Y", "--from", "1980", "-w", "demo", "--format", "csv", **options)
    assert float(shown.splitlines()[1].split(",")[1]) == pytest.approx(373786, abs=4)  # Bilag 4, rounded


@pytest.mark.skipif(not (CHECKOUT / ".git").exists(), reason="needs a git checkout")
def test_a_git_url_gives_the_code_the_queries_and_the_templates(tmp_path):
    names = zipfile.ZipFile(build_wheel(f"git+{CHECKOUT.as_uri()}", tmp_path)).namelist()
    assert {f"adambank/templates/{name}/adambank.toml" for name in ("maj87", "denmark", "empty")} <= set(names)
    assert any(name.startswith("adambank/sql/") and name.endswith(".sql") for name in names)
    assert all(name.startswith(("adambank/", "adambank-")) for name in names)
