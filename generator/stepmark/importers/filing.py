"""Moodle's categories and tags, which GIFT has too, as a subject, a topic and a level."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from stepmark.importers.draft import Draft
from stepmark.importers.values import level_of, slug, topic_of


def categorized(draft: Draft, category: str, tags: Iterable[str]) -> Draft:
    """Give a draft its subject, topic and level. Other tags are kept in a comment.

    `category` is a path such as $course$/top/Machines/Belt drives.
    """
    names = [name.replace("\0", "/").strip() for name in category.replace("//", "\0").split("/")]
    names = [name for name in names if name and not re.fullmatch(r"\$\w+\$|top|Default for .*", name)]
    others = [tag for tag in tags if tag]
    # A bare "a" or "L2" among free tags could mean anything.
    level = next((tag for tag in others if len(tag) > 4 and level_of(tag)), "")
    if len(others) == 3 and others[2] == level and names[1:] and slug(others[1]) in slug(" ".join(names[1:])):
        # Stepmark's own export: its tags are exact, and a third category holds the variants of one problem.
        family = re.sub(", variant [0-9]+$", "", "".join(names[2:3]))
        return replace(draft, subject=others[0], topic=topic_of(others[1]), bloom=level_of(level), family=family)
    others = [tag for tag in others if tag != level]
    return replace(
        draft,
        subject=names[0] if names[1:] else "",
        topic=topic_of(names[-1]) if names else "",
        bloom=level_of(level),
        extras=(f"Tags: {', '.join(others)}",) if others else (),
    )
