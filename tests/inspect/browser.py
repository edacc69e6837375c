"""Makes inspectors' pages, and reads them in headless Chromium."""
import base64
import functools
import io
import os
import shutil
import unittest
from typing import Any

from harness import PATIENCE, Case
from PIL import Image
from selenium import webdriver
from selenium.webdriver import ActionChains
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.remote.webelement import WebElement
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--window-size=1400,950"]


@functools.cache
def browser() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for flag in FLAGS + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver") or "chromedriver"), options=options)
    unittest.addModuleCleanup(driver.quit)
    return driver


def actions() -> ActionChains:
    return ActionChains(browser(), duration=0)


class PageCase(Case):
    def tearDown(self) -> None:
        self.assertEqual(browser().get_log("browser"), [])

    def inspect(self, command: str, frame: int = 1, **variables: str) -> None:
        """Opens the frame's page. Its picture is saved too, as frame.png."""
        self.run_program(command, PINHOLE_FRAMES=str(frame), PINHOLE_INSPECT="frame.html", PINHOLE_CAPTURE="frame.png",
                         **variables)
        self.open("frame.html")

    def open(self, name: str) -> None:
        browser().get((self.here / name).as_uri())
        WebDriverWait(browser(), PATIENCE, 0.02).until(lambda _: self.script("return !document.body.ariaBusy"))

    def script(self, text: str, *arguments: Any) -> Any:
        return browser().execute_script(text, *arguments)

    def find(self, selector: str) -> WebElement:
        return browser().find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector: str) -> list[str]:
        return self.script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector)

    def text(self, selector: str) -> str:
        return "\n".join(self.texts(selector))

    def click(self, selector: str, text: str) -> None:
        """The first that has this text in it."""
        place = [text in each for each in self.texts(selector)].index(True)
        browser().find_elements(By.CSS_SELECTOR, selector)[place].click()

    def press(self, *keys: str) -> None:
        actions().send_keys(*keys).perform()

    def click_pixel(self, x: int, y: int) -> None:
        """From the bottom left."""
        canvas = self.find("#picture-canvas")
        right = ((x + 0.5) / canvas.get_property("width") - 0.5) * canvas.rect["width"]
        down = (0.5 - (y + 0.5) / canvas.get_property("height")) * canvas.rect["height"]
        actions().move_to_element_with_offset(canvas, round(right), round(down)).click().perform()

    def canvas(self, name: str) -> Image.Image:
        """Once what is due has been drawn."""
        address = browser().execute_async_script(
            "requestAnimationFrame(() => setTimeout(() => arguments[1](arguments[0].toDataURL())))",
            self.find(f"#{name}-canvas"))
        return Image.open(io.BytesIO(base64.b64decode(address.partition(",")[2]))).convert("RGB")

    def assert_same(self, one: Image.Image, other: Image.Image) -> None:
        self.assertEqual(one.size, other.size)
        self.assertTrue(one.tobytes() == other.tobytes(), "the pictures differ")
