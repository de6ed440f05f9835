#!/usr/bin/env python3
"""No link of the installed manual is dead: each leads to an installed file, and to a heading if it names one."""
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from urllib.parse import unquote, urlsplit

LINK = re.compile(r"""\]\(<?([^)\s>]*)|^ *\[[^]]+\]: +(\S+)|\b(?:src|href)="([^"]*)\"""", re.M)


def prose(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub makes them from headings: in lower case, without punctuation, and numbered if they repeat."""
    seen = Counter()
    for heading in re.findall(r"(?m)^#+ +(.*)", prose(page)):
        name = re.sub(r"[^\w -]", "", re.sub(r"\]\(.*?\)", "", heading).strip().lower()).replace(" ", "-")
        yield f"{name}-{seen[name]}" if seen[name] else name
        seen[name] += 1


def dead_links(root):
    for page in sorted(root.rglob("*.md")):
        for link in map("".join, LINK.findall(re.sub(r"`[^`\n]*`", "", prose(page)))):
            url = urlsplit(link)
            target = (page.parent / unquote(url.path)).resolve() if url.path else page
            is_there = root in target.parents and target.exists()
            if not url.scheme and not (is_there and (not url.fragment or url.fragment in anchors(target))):
                yield f"{page.name}: {link}"


with tempfile.TemporaryDirectory() as folder:
    prefix = Path(folder).resolve()
    Path(prefix, "a.md").write_text("# `A` b_c, d\n[1](#a-b_c-d) [2](a.md#e) ![3](b.png) [4](..)\n```\n# e\n```\n")
    assert list(dead_links(prefix)) == ["a.md: a.md#e", "a.md: b.png", "a.md: .."]
    Path(prefix, "a.md").unlink()

    subprocess.run([os.environ.get("CMAKE", "cmake"), "--install", Path(sys.argv[1]).parent, "--prefix", prefix],
                   stdout=subprocess.DEVNULL, check=True)
    assert LINK.search(prose(prefix / "share/doc/omegah/README.md"))
    sys.exit("\n".join(f"dead link in {link}" for link in dead_links(prefix)) or 0)
