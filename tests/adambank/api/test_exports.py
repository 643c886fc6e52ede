import subprocess
import sys

import pytest

import adambank


def test_every_public_name_can_be_imported_and_is_documented():
    assert dir(adambank) == sorted(name for names in adambank._HOMES.values() for name in names)
    assert all(getattr(adambank, name).__doc__ for name in adambank.__all__)
    with pytest.raises(AttributeError, match="open_bank"):
        _ = adambank.open_bank


def test_the_import_is_light_and_a_model_py_in_the_working_directory_does_no_harm(tmp_path):
    (tmp_path / "model.py").write_text("raise SystemExit('the wrong model')")
    code = """
import sys, adambank
assert not {"numpy", "pandas"} & set(sys.modules)
adambank.Workspace, adambank.gras
assert not {"dagster", "pandera", "matplotlib"} & set(sys.modules)
"""
    result = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, encoding="utf-8", check=False
    )
    assert (result.returncode, result.stderr) == (0, "")
