"""Remakes playground.png: `python docs/images/playground.py`. It needs the extra `test`, chromium and chromedriver."""

import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
SCREEN = {"width": 1240, "height": 740, "deviceScaleFactor": 1, "mobile": False}
sys.path.insert(0, str(FOLDER.parent.parent / "tests"))


def main():
    from playground_support import Page, chromium, serving

    with chromium(FOLDER) as browser, serving() as served:
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", SCREEN)
        browser.get(served.url)
        page = Page(browser, served.url)
        page.settle()
        page.click('[data-node="3"]')
        page.shows(".sought", "*-->")
        page.shows("#lines .keyword", "*-->")
        browser.save_screenshot(str(FOLDER / "playground.png"))


if __name__ == "__main__":
    main()
