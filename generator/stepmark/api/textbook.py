"""Making a question from a textbook's problem: reading its wording, its steps and its answer."""

from stepmark.authoring.amounts import Amount
from stepmark.authoring.answer import Verdict, judge_answer
from stepmark.authoring.condition import Condition, read_condition
from stepmark.authoring.names import WrittenName, read_name
from stepmark.authoring.problem import Number, Problem, find_numbers, read_given, read_problem, suggest_spread
from stepmark.authoring.spreads import Spread
from stepmark.authoring.step import Reading, Step, read_step
from stepmark.authoring.unknowns import Known
from stepmark.authoring.vocabulary import Constant, usual_constants
from stepmark.authoring.wording import question_text
from stepmark.authoring.written_units import WrittenUnit, read_unit

__all__ = [
    "Amount",
    "Condition",
    "Constant",
    "Known",
    "Number",
    "Problem",
    "Reading",
    "Spread",
    "Step",
    "Verdict",
    "WrittenName",
    "WrittenUnit",
    "find_numbers",
    "judge_answer",
    "question_text",
    "read_condition",
    "read_given",
    "read_name",
    "read_problem",
    "read_step",
    "read_unit",
    "suggest_spread",
    "usual_constants",
]
