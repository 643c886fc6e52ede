"""Read a report in the machine's own Chromium, headless."""

import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "chrome"))), None)
_FLAGS = "disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
_DRAWN = "() => document.querySelector('main').dataset.view === location.hash && !document.querySelector('[aria-busy]')"


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=[f"--{flag}" for flag in _FLAGS.split()])
        yield browser
        browser.close()


class Reader:
    """One tab, offline. `mishaps` has its script errors, and any request for something that is not on disk."""

    def __init__(self, browser):
        self.page = browser.new_page(viewport={"width": 1280, "height": 900}, offline=True)
        self.mishaps, self._text = [], None
        self.page.on("pageerror", lambda error: self.mishaps.append(str(error)))
        self.page.on("console", lambda message: self.mishaps.append(message.text))
        self.page.on("request", lambda r: r.url.startswith(("file:", "data:")) or self.mishaps.append(r.url))

    def open(self, report, view=""):
        """An address that differs only after the # is not read again, so a rewritten report starts afresh."""
        address, text = f"{report.as_uri()}#{view}", report.read_text(encoding="utf-8")
        if self.page.url == address or text != self._text:
            self.page.goto("about:blank")
        self._text = text
        self.page.goto(address)
        return self.drawn()

    def drawn(self):
        self.page.wait_for_function(_DRAWN, polling=10)
        return self

    def click(self, text):
        self.page.get_by_text(text, exact=True).first.click()
        return self.drawn()

    def texts(self, selector):
        return [" ".join(text.split()) for text in self.page.locator(selector).all_text_contents()]

    def rows(self, table="main table"):
        """The cells' texts, by the text of the row's first cell."""
        cells = "table => [...table.rows].map(row => [...row.cells].map(cell => cell.textContent))"
        rows = self.page.locator(table).first.evaluate(cells)
        return {row[0]: [text.replace("\u2212", "-") for text in row[1:]] for row in rows}
