"""The words for each setting, which the page, the PDF and the workbook share."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Part = Literal["mean", "analysis", "outcomes", "programme"]


@dataclass(frozen=True)
class Rule:
    """A setting, and the `part` of the report that it bears on. One with no `choices` is in percent."""

    key: str
    part: Part
    label: str
    choices: Mapping[str, str] = field(default_factory=dict)


RULES = (
    Rule(
        "rounding",
        "mean",
        "A fraction in the mean",
        {"up": "goes up to a whole mark", "nearest": "goes to the nearest mark", "none": "is kept to two decimals"},
    ),
    Rule("absent_in_mean", "mean", "A missed test", {"zero": "counts as 0", "left-out": "is left out of the mean"}),
    Rule(
        "not_listed",
        "mean",
        "A student who is not on a test's list",
        {"no-mean": "gets no mean", "absent": "counts as absent from it"},
    ),
    Rule("pass_percent", "analysis", "Pass, % of a head's marks"),
    Rule("high_percent", "analysis", "High marks, % of a head's marks"),
    Rule("target", "outcomes", "Target, % of an outcome's marks"),
    Rule("levels", "outcomes", "Levels, % of students on target"),
    Rule(
        "basis",
        "outcomes",
        "An outcome's marks come from",
        {"counted": "the answers that count", "attempted": "every answer attempted"},
    ),
    Rule("absent_in_attainment", "outcomes", "An absent student", {"left-out": "is left out", "zero": "counts with 0"}),
    Rule(
        "over_tests",
        "outcomes",
        "The tests are combined by",
        {"marks": "adding each student's marks", "levels": "the mean of their levels"},
    ),
    Rule("end_exam_target", "outcomes", "Target in the end exam, %"),
    Rule("end_exam_weight", "outcomes", "Weight of the end exam, %"),
    Rule("survey_weight", "outcomes", "Weight of a survey, if any, %"),
    Rule(
        "po_divisor",
        "programme",
        "Attainment × mapping is divided by",
        {"mappings": "the sum of the mappings", "three": "3 for each mapped outcome"},
    ),
)
HEADING = {
    "institute": "Institute",
    "programme": "Programme",
    "semester": "Semester",
    "academic_year": "Academic year",
    "session": "Exam",
}
HEAD_NAMES = {
    "FA-TH": "FA-TH (mean of the tests)",
    "SA-TH": "SA-TH (end exam)",
    "Theory": "FA-TH + SA-TH",
}
NOT_A_FORM = "Made with Stepmark, by the settings shown. This is not a form of the board."


def settings_used(settings: Mapping[str, str], *parts: Part) -> list[tuple[str, str]]:
    """The label and the words of each setting that bears on these parts of the report."""
    used = ((rule, settings[rule.key] or settings["target"]) for rule in RULES if rule.part in parts)
    return [(rule.label, rule.choices.get(value, value)) for rule, value in used]
