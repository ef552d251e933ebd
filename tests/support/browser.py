"""Fixtures for the tests that use a browser."""

import pytest

from tests.support import sites


@pytest.fixture(scope="session")
def chromium():
    from playwright.sync_api import sync_playwright  # other tests need not load it

    if not sites.CHROMIUM:
        pytest.skip("needs Chromium or Chrome on the PATH")
    with sync_playwright() as playwright:
        yield sites.launch(playwright)


@pytest.fixture
def any_tab(chromium):
    """A tab that fails its test on a dialog or a request to another host, which it never sends."""
    faults = []

    def refuse(route):
        faults.append(f"request to {route.request.url}")
        route.abort()

    with chromium.new_context(viewport={"width": 1300, "height": 900}) as context:
        context.route(lambda url: not url.startswith(("http://127.0.0.1:", "file://", "blob:")), refuse)
        context.set_default_timeout(120_000)
        page = context.new_page()
        page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
        yield page
    assert faults == []


@pytest.fixture
def tab(any_tab):
    """One that also fails its test on any error in the console."""
    errors = []
    any_tab.on("console", lambda message: message.type == "error" and errors.append((message.text, message.location)))
    any_tab.on("pageerror", lambda error: errors.append(error.stack))
    yield any_tab
    assert errors == []
