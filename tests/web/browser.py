"""Opens pages from disk in headless Chromium, works them as a user would, and looks at them."""
import atexit
import base64
import functools
import io
import os
import shutil
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from building import WEB, are_same

Color = tuple[int, int, int]
Point = tuple[float, float]
PATIENCE = 30  # seconds
BUTTON_BITS = {"left": 1, "right": 2, "middle": 4}


@functools.cache
def chromium() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for flag in ("--headless --disable-gpu --disable-3d-apis --disable-quic --no-first-run --disable-sync "
                 "--disable-background-networking --disable-component-update").split():
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    options.page_load_strategy = "eager"
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver") or "chromedriver"), options=options)
    atexit.register(driver.quit)
    return driver


def devtools(command: str, **parameters: Any) -> Any:
    return chromium().execute_cdp_cmd(command, parameters)


def decode(png: bytes) -> Image.Image:
    return Image.open(io.BytesIO(png)).convert("RGB")


class Case(unittest.TestCase):
    can_suspend = True  # if not, the page is left as a browser without JSPI has it
    is_phone = False

    def set_screen(self, width: int, height: int, density: float = 1) -> None:
        devtools("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=density,
                 mobile=self.is_phone)
        devtools("Emulation.setTouchEmulationEnabled", enabled=self.is_phone)

    def open(self, page: Path, query: str = "", screen: tuple[int, int, float] = (1400, 800, 1)) -> None:
        """`query` may end with a fragment."""
        self.set_screen(*screen)
        if not self.can_suspend:
            script = devtools("Page.addScriptToEvaluateOnNewDocument",
                              source="delete WebAssembly.Suspending; delete WebAssembly.promising")
            self.addCleanup(devtools, "Page.removeScriptToEvaluateOnNewDocument", **script)
        self.addCleanup(chromium().get, "about:blank")
        self.addCleanup(lambda: self.assertEqual(self.uncaught_errors(), []))
        self.lines_heard = self.buttons = 0
        chromium().get("about:blank")  # or else a new fragment would not load the page again
        chromium().get(f"{page.as_uri()}?{query}")
        self.assertEqual(self.ask("'Suspending' in WebAssembly"), self.can_suspend)

    def uncaught_errors(self) -> list[str]:
        return [entry["message"][-300:] for entry in chromium().get_log("browser")]

    def ask(self, expression: str) -> Any:
        return chromium().execute_script(f"return {expression}")

    def wait_until(self, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE
        while not condition():
            self.assertLess(time.monotonic(), deadline, f"it never happened; the log ends {self.log()[-20:]}")
            time.sleep(0.02)

    def log(self) -> list[str]:
        return list(self.ask("[...document.querySelectorAll('.pinhole-log > *')].map(line => line.textContent)"))

    def expect(self, *lines: str) -> list[str]:
        """Waits for the program to print these in this order. Returns the other lines that it printed meanwhile."""
        start = self.lines_heard
        for line in lines:
            self.wait_until(lambda: line in self.log()[self.lines_heard:])
            self.lines_heard = self.log().index(line, self.lines_heard) + 1
        return [line for line in self.log()[start:self.lines_heard] if line not in lines]

    def canvas(self, index: int = 0) -> Image.Image:
        self.wait_until(lambda: self.ask("document.querySelectorAll('canvas').length") > index)
        return decode(base64.b64decode(self.ask(f"document.querySelectorAll('canvas')[{index}].toDataURL()")[22:]))

    def expect_color(self, x: int, y: int, color: Color, index: int = 0) -> None:
        def has_it() -> bool:
            picture = self.canvas(index)
            return x < picture.width and y < picture.height and picture.getpixel((x, y)) == color
        self.wait_until(has_it)

    def expect_picture(self, picture: Image.Image) -> None:
        self.wait_until(lambda: are_same(self.canvas(), picture))

    def expect_sharp_canvas(self, name: str) -> int:
        """Each of the still canvas's pixels is a square of the screen's. Returns how many those are across."""
        box, density, picture = self.box(), self.ask("devicePixelRatio"), self.canvas()
        zoom = round(box["width"] * density / picture.width)
        wanted = picture.resize((zoom * picture.width, zoom * picture.height), Image.NEAREST)
        page, left, top = self.screenshot(name), round(box["x"] * density), round(box["y"] * density)
        self.assertTrue(any(are_same(page.crop((x, y, x + wanted.width, y + wanted.height)), wanted)
                            for x in range(left - 1, left + 2) for y in range(top - 1, top + 2)), name)
        return int(zoom)

    def screenshot(self, name: str) -> Image.Image:
        picture = decode(chromium().get_screenshot_as_png())
        (WEB / "screenshots").mkdir(exist_ok=True)
        picture.save(WEB / f"screenshots/{name}.png")
        return picture

    def box(self, selector: str = "canvas") -> dict[str, float]:
        return dict(self.ask(f"document.querySelector('{selector}').getBoundingClientRect().toJSON()"))

    def on_page(self, x: float, y: float) -> dict[str, float]:
        """From CSS pixels in the first canvas."""
        box = self.box()
        return {"x": box["x"] + x, "y": box["y"] + y}

    def move(self, x: float, y: float) -> None:
        self.pointer = self.on_page(x, y)
        held = next((name for name, bit in BUTTON_BITS.items() if self.buttons & bit), "none")
        devtools("Input.dispatchMouseEvent", type="mouseMoved", button=held, buttons=self.buttons, **self.pointer)

    def button(self, name: str, down: bool, modifiers: int = 0) -> None:
        self.buttons = self.buttons | BUTTON_BITS[name] if down else self.buttons & ~BUTTON_BITS[name]
        devtools("Input.dispatchMouseEvent", type="mousePressed" if down else "mouseReleased", button=name,
                 buttons=self.buttons, clickCount=1, modifiers=modifiers, **self.pointer)

    def click(self, x: float, y: float, name: str = "left") -> None:
        self.move(x, y)
        self.button(name, True)
        self.button(name, False)

    def drag(self, start: Point, end: Point) -> None:
        self.move(*start)
        self.button("left", True)
        self.move(*end)
        self.button("left", False)

    def wheel(self, across: float, down: float) -> None:
        devtools("Input.dispatchMouseEvent", type="mouseWheel", deltaX=across, deltaY=down, **self.pointer)

    def touch(self, phase: str, *fingers: Point) -> None:
        devtools("Input.dispatchTouchEvent", type=f"touch{phase}",
                 touchPoints=[{"id": number, **self.on_page(*finger)} for number, finger in enumerate(fingers)])

    def press(self, key: str, holding: str = "") -> None:
        actions = webdriver.ActionChains(chromium())
        (actions.key_down(holding).send_keys(key).key_up(holding) if holding else actions.send_keys(key)).perform()

    def press_button(self, title: str, index: int = 0) -> None:
        chromium().find_elements(By.CSS_SELECTOR, f"button[title^='{title}']")[index].click()
