"""The manual builds as a site, and its links lead somewhere, also from the README and from the code."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PACKAGES = ("adambank", "benchmarks", "databank", "model", "pipelines", "sql", "tests", "validation")

pytestmark = pytest.mark.xdist_group("site")


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """A strict build fails on a broken link or anchor, and on a page that the navigation lacks."""
    folder = tmp_path_factory.mktemp("site")
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", folder]
    built = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", errors="replace")
    assert built.returncode == 0, built.stderr
    return folder


def test_the_site_has_every_page_and_can_be_searched(site):
    pages = [page.relative_to(ROOT / "docs") for page in (ROOT / "docs").rglob("*.md")]
    assert [page for page in pages if not (site / page.with_suffix(".html")).exists()] == []
    assert "add-factor" in (site / "search" / "search_index.json").read_text(encoding="utf-8")


def test_no_page_loads_anything_from_another_host(site):
    remote = re.compile(r"""<(?:script|link|img|iframe)\b[^>]*\b(?:src|href)=["']?(?:https?:)?//[^>]*""")
    pages = [page.read_text(encoding="utf-8") for page in site.rglob("*.html")]
    assert pages
    assert [tag for page in pages for tag in remote.findall(page)] == []


def test_the_links_of_the_readme_lead_to_files_and_headings(site):
    def is_there(file, anchor):
        if not anchor:
            return (ROOT / file).exists()
        page = site / Path(file).relative_to("docs").with_suffix(".html")
        return f'id="{anchor}"' in page.read_text(encoding="utf-8")

    links = re.findall(r"]\((?!https?:)([^)#]*)#?([^)]*)\)", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert links
    assert [link for link in links if not is_there(*link)] == []


def test_the_contents_list_every_page():
    contents = (ROOT / "docs" / "index.md").read_text(encoding="utf-8")
    pages = {page.relative_to(ROOT / "docs").as_posix() for page in (ROOT / "docs").rglob("*.md")}
    assert {page for page in pages if f"]({page}" not in contents} == {"index.md"}


def test_the_pages_that_code_and_templates_name_exist():
    kinds = (".py", ".sql", ".toml", ".frm", ".rules", ".upd", ".md", ".js")
    files = [file for package in PACKAGES for file in (ROOT / package).rglob("*") if file.suffix in kinds]
    named = {
        (file.relative_to(ROOT).as_posix(), page)
        for file in files
        for page in re.findall(r"\bdocs/[\w/-]+\.md", file.read_text(encoding="utf-8", errors="replace"))
    }
    assert named
    assert sorted((file, page) for file, page in named if not (ROOT / page).exists()) == []
