"""Loading a page in headless Chromium, to measure it as it is laid out."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
needs_chromium = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not installed")

# A window cannot be made as narrow as a telephone, but a frame can.
_FRAME = """<iframe style="width: {width}px; border: 0" srcdoc="{page}" onload="
const page = this.contentDocument;
document.title = JSON.stringify({{
  overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
  images: [...page.images].map(image => image.naturalWidth > 0),
  tables: page.querySelectorAll('table').length,
  fetched: this.contentWindow.performance.getEntriesByType('resource').length,
}}); this.remove()"></iframe>"""


def measured(page, width, scratch):
    frame = scratch / "frame.html"
    source = _FRAME.format(width=width, page=html.escape(page.read_text("utf-8")))
    frame.write_text(f'<meta charset="utf-8">{source}', "utf-8")
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync --dump-dom"
    flags += " --no-sandbox" if hasattr(os, "geteuid") and os.geteuid() == 0 else ""
    command = [CHROMIUM, *flags.split(), f"--user-data-dir={scratch / 'profile'}", frame.as_uri()]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180)
    if "No usable sandbox" in done.stderr:
        pytest.skip("this system does not let Chromium make its sandbox")
    return json.loads(html.unescape(re.search("<title>(.*?)</title>", done.stdout)[1]))
