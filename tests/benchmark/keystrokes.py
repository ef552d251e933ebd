"""Typing in the workbench, timed by the browser from the key's event to the frame after the new verdict."""

import re
import statistics

from playwright.sync_api import sync_playwright

from tests.support import sites

_DIGITS = "1234"
_WATCH = """() => {
  window.painted = new Promise((resolve) => addEventListener("keydown", (key) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector("#first .bb-banner")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - key.timeStamp)));
    }).observe(document.getElementById("first"), {childList: true});
  }, {once: true, capture: true}));
}"""
_FIGURE = r"(?m)^(?:span|height|hip):\D*?\d+(?:\.\d+)?"


def to_verdict(url, members):
    """Gives, for each member, the median seconds of a keystroke that changes its length."""
    with sync_playwright() as playwright:
        tab = sites.launch(playwright).new_page(viewport={"width": 1280, "height": 800})
        return [statistics.median(_typed(tab, url, member)) for member in members]


def _typed(tab, url, member):
    tab.goto("about:blank")
    tab.goto(f"{url}_workbench/#{member}")
    tab.wait_for_selector("#rest .bb-set")
    figure = re.search(_FIGURE, tab.evaluate("ace.edit('editor').getValue()"))
    if figure is None:
        raise LookupError(f"{member} has no figure to change")
    tab.evaluate(
        "at => { const e = ace.edit('editor'); e.moveCursorToPosition(e.session.doc.indexToPosition(at)); }",
        figure.end(),
    )
    tab.keyboard.type("" if "." in figure[0] else ".0")
    tab.wait_for_timeout(1500)
    for digit in _DIGITS:
        tab.evaluate(_WATCH)
        tab.keyboard.press(digit)
        yield tab.evaluate("painted") / 1000
        tab.wait_for_timeout(150)
    tab.click("#discard")
    tab.wait_for_selector("#save:disabled")
