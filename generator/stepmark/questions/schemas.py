"""JSON Schemas of the authors' files, which give editors completion and hints."""

from __future__ import annotations

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from stepmark.load.course import CourseSpec
from stepmark.load.exam import ExamSpec, PatternSpec
from stepmark.load.spec import Spec
from stepmark.load.tables import DataTableSpec
from stepmark.questions.spec import QuestionSpec

SPECS: dict[str, type[Spec]] = {
    "question": QuestionSpec,
    "exam": ExamSpec,
    "pattern": PatternSpec,
    "course": CourseSpec,
    "table": DataTableSpec,
}


class _ForEditors(GenerateJsonSchema):
    """Writes a schema without the defaults and nulls of the Python side, which an author never writes."""

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])

    def nullable_schema(self, schema: Any) -> Any:
        inner = self.generate_inner(schema["schema"])
        return super().nullable_schema(schema) if "AnswerSpec" in inner.get("$ref", "") else inner

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(kind: str) -> str:
    schema = SPECS[kind].model_json_schema(schema_generator=_ForEditors)
    return json.dumps({"$schema": _ForEditors.schema_dialect, **schema}, indent=1) + "\n"
