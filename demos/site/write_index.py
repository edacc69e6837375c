"""write_index.py NODE SCRIPTS SITE: writes the site's index, and has each demo draw its own picture for it."""
import html
import os
import re
import subprocess
import sys
from pathlib import Path
from string import Template

HERE = Path(__file__).parent
NODE, SCRIPTS, SITE = map(Path, sys.argv[1:])


def run(demo: str, *arguments: str, **settings: str) -> str:
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PINHOLE_")}
    return subprocess.check_output([NODE, SCRIPTS / f"{demo}.js", *arguments], env=environment | settings, text=True)


def card(address: str, picture: str, title: str, text: str = "") -> str:
    return (f'<a href="{html.escape(address)}"><img src="{picture}" alt="" loading="lazy">'
            f"<b>{html.escape(title)}</b> {html.escape(text)}</a>")


def demo_card(name: str, text: str) -> str:
    run(name, "-geometry", "720x450", PINHOLE_FRAMES="20", PINHOLE_CAPTURE=str(SITE / f"{name}.jpg"))
    return card(f"{name}.html", f"{name}.jpg", name, text)


def explorer_card(number: str, title: str) -> str:
    picture = f"explorer-{number}.png"
    run("explorer", "--page", number, PINHOLE_CAPTURE=str(SITE / picture))
    return card(f"explorer.html#page={number}", picture, f"{number}. {title.capitalize()}")


def main() -> None:
    listed = dict(line.split(maxsplit=1) for line in (HERE.parent / "list.txt").read_text().splitlines())
    about_explorer = listed.pop("explorer")
    about_pages = next(line for line in run("explorer", "--help").splitlines() if line.strip().startswith("--page"))
    (SITE / "index.html").write_text(Template((HERE / "index.html").read_text()).substitute(
        about_explorer=html.escape(about_explorer[0].upper() + about_explorer[1:]),
        pages="\n".join(explorer_card(*page) for page in re.findall(r"(\d+) ([^,]+)", about_pages)),
        demos="\n".join(demo_card(name, text) for name, text in listed.items() if (SCRIPTS / f"{name}.js").exists())))


if __name__ == "__main__":
    main()
