import pytest

from adambank.report.writing import write_report
from tests.adambank.report.chromium import CHROMIUM, Reader, chromium
from tests.adambank.toyland import revised_toyland


@pytest.fixture(scope="module")
def browser():
    """For a module at a time, since Playwright's event loop must not outlive these tests."""
    if CHROMIUM is None:
        pytest.skip("needs Chromium on the PATH")
    with chromium() as started:
        yield started


@pytest.fixture
def reader(browser):
    tab = Reader(browser)
    yield tab
    tab.page.close()
    assert tab.mishaps == []


@pytest.fixture(scope="session")
def report(once):
    """Toyland's, after its revision."""
    return once("toyland-report", lambda root: write_report(revised_toyland(root))) / "bank/report/index.html"
