"""Working tables, tables of given data, and look-ups in them."""

from decimal import Decimal

import pytest

from stepmark.check.stated import unstated
from stepmark.document.question import question_blocks
from stepmark.mark.judge import judge
from stepmark.mark.written import read_written
from stepmark.questions.compiler import read_question
from stepmark.render.solution_text import solution_of
from stepmark.sampling.typed import typed_givens
from stepmark.solve.record import given_record
from stepmark.solve.recorded import recorded_givens
from stepmark.solve.solver import solve
from stepmark.text.blocks import Table
from tests.support import faults_of, question, write

DATA = "data: {table: {C: {classes: [10-19, 20-29, 30-39]}, f: [2, 5, 3]}}"
STEAM = "data: {table: {P: {items: [10, 12, 14], unit: bar}, hg: {items: [2778.1, 2784.8, 2790.0], unit: kJ/kg}}}"


def compiled(*steps, given=DATA, more=""):
    listed = "".join(f"  - {{{step}, marks: 1}}\n" for step in steps)
    return question(f"marks: {len(steps)}\ntext: Find it.\n{more}\ngiven: {{{given}}}\nsteps:\n{listed}")


def solved(*steps, **keys):
    return solve(compiled(*steps, **keys), {})


def lines_of(variant):
    return [line for step in solution_of(variant).steps for line in step["lines"]]


def test_totals_go_into_later_steps_with_their_sigma():
    variant = solved("columns: [C, x: mid(C), f, fx2: f*x^2], totals: [f, fx2]", "eq: m = sum(x^2*f)/sum(f)")
    assert lines_of(variant)[:6] == [
        "Class | Mid-value x | f | fx²",
        "10–19 | 14.5 | 2 | 420.5",
        "20–29 | 24.5 | 5 | 3001.25",
        "30–39 | 34.5 | 3 | 3570.75",
        "Total |  | Σf = 10 | Σfx² = 6992.50",
        "m = (Σfx²)/(Σf) = 6992.50/10 = 699.3",
    ]


def test_a_second_table_may_show_the_same_total():
    variant = solved("columns: [f], totals: f", "columns: [f, g: f/3], totals: [f, g], decimals: 1")
    assert lines_of(variant)[-2] == "Σf = 10 | Σg = 3.4"


def test_the_range_of_grouped_data_comes_from_its_boundaries():
    assert solved("eq: R = max(upper(C)) - min(lower(C))").printed["R"] == 30


def test_a_column_is_carried_on_at_its_decimals():
    variant = solved("columns: {y: {eq: row/3, decimals: 2}}, row_count: 2, totals: y")
    assert [str(variant.printed[name]) for name in ("y[1]", "y[2]", "sum_y")] == ["0.33", "0.67", "1.00"]


@pytest.mark.parametrize("system", ["SI", "N-mm"])
def test_a_composite_section_has_a_row_for_each_part(system):
    rows = "rows: {Triangle: {a: b*h/2, y: h/3}, Notch: {a: -w*d, y: d/2}}, columns: [a, y, ay: a*y], totals: [a, ay]"
    given = "b: 600 mm, h: 300 mm, w: 200 mm, d: 100 mm"
    variant = solved(rows, "eq: y_bar = sum(a*y)/sum(a), unit: mm", given=given, more=f"system: {system}")
    assert "Notch | −20000 | 50 | −1000000" in lines_of(variant)
    assert variant.printed["y_bar"] == Decimal("114.3")


def test_an_exact_question_keeps_fractions_in_its_table():
    variant = solved("columns: {f: , p: f/7}, totals: p", more="exact: true")
    assert lines_of(variant)[1] == "2 | 2/7"
    assert "Σp = 10/7" in lines_of(variant)[4]


def test_a_slip_in_a_cell_is_carried_into_the_total_and_on():
    variant = solved("columns: {f: , ff: f^2}, totals: ff", "eq: m = sum(ff)/2")
    judged = judge(variant, read_written(variant, [("ff[2]", "10"), ("sum_ff", "23"), ("m", "11.5")]))
    assert [value.verdict for value in judged.values.values()] == ["slip", "follows", "follows"]


def test_classes_can_be_typed_and_come_back_from_the_record():
    drawn = compiled(
        "columns: {x: mid(C)}", given="w: {choices: [5, 10], hidden: true}, d: {table: {C: {classes: 2, width: w}}}"
    )
    variant = solve(drawn, typed_givens(drawn, {"C": "-10 to 0, 0-10"}))
    again = solve(drawn, recorded_givens(drawn, given_record(variant)))
    assert solution_of(again).text == "Find it.\nClass | −10 to 0 | 0–10"
    assert [again.printed[name] for name in ("x[1]", "x[2]")] == [-5, 5]
    assert not list(unstated(again))


def test_a_wide_table_is_cut_into_bands_that_lose_nothing():
    variant = solved("eq: n = sum(C_from)", given="d: {table: {C: {classes: 20, start: 1000, width: 100}}}")
    bands = [block for block in question_blocks(variant) if isinstance(block, Table)]
    assert len(bands) > 2 and sum(len(band.rows[0]) - 1 for band in bands) == 20


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("where: row.f > 2, take: {v: lower}", "19.5"),
        ("where: row.f > 2, row: last, take: {v: upper(C)}", "39.5"),
        ("where: row.f == max(f), take: {v: below.f}", "3"),
        ("where: row.f == 2, take: {v: above.f}", "0"),
        ("where: row.f == 5, take: {v: C}", "20–29"),
    ],
)
def test_a_row_of_a_given_table_is_looked_up(keys, expected):
    assert str(solved(f"table: data, {keys}").printed["v"]) == expected


@pytest.mark.parametrize(("p", "h"), [("1075 kPa", "2780.6"), ("13 bar", "2787.4"), ("1.2 MPa", "2784.8")])
def test_interpolation(p, h):
    variant = solved("table: data, interpolate: row.P = p, take: {h: hg}", given=f"p: {p}, {STEAM}")
    assert variant.printed["h"] == Decimal(h)


def test_a_table_file_is_not_hidden_by_a_list_of_the_same_name(tmp_path):
    write(tmp_path / "d.yaml", "title: Sizes\ncolumns: {s: {}}\nrows: [[10], [20]]")
    step = "{table: d, where: row.s > max(d), take: s, marks: 1}"
    path = write(tmp_path / "q.yaml", f"marks: 1\ntext: x\ngiven: {{d: {{items: [3, 12]}}}}\nsteps: [{step}]")
    assert solve(read_question(path), {}).printed["s"] == 20


def test_a_working_table_is_looked_up_by_one_of_its_columns():
    variant = solved("columns: {y: row^2}, row_count: 4", "table: y, where: row.y < 10, row: last, take: {v: y}")
    assert variant.printed["v"] == 9


@pytest.mark.parametrize(("hide", "printed"), [("false", True), ("true", False)])
def test_a_table_file_need_not_be_printed(tmp_path, hide, printed):
    write(tmp_path / "steam.yaml", "title: Steam\ncolumns: {t: {}, v: {}}\nrows: [[100, 1.673], [110, 1.210]]")
    step = f"{{table: steam, interpolate: row.t = t, take: v, hide_table: {hide}, marks: 1}}"
    variant = solve(
        read_question(write(tmp_path / "q.yaml", f"marks: 1\ntext: x\ngiven: {{t: 104}}\nsteps: [{step}]")), {}
    )
    assert variant.printed["v"] == Decimal("1.488")
    assert ("Steam" in solution_of(variant).text) == printed


@pytest.mark.parametrize(
    ("step", "given", "cause"),
    [
        ("columns: {y: C*f}", DATA, "`C` holds classes"),
        ("columns: {y: mid(f)}", DATA, "column of `classes`"),
        ("columns: {f: , y: [1, 2]}", DATA, "`y` has 2 values, but the table has 3 rows"),
        ("columns: {y: 2*row}", DATA, "with `row_count`"),
        ("columns: {C: }, totals: C", DATA, "not a printed column of numbers"),
        ("columns: {a: }, rows: {A: {a: 1}, B: {}}", DATA, "the row `B` has no formula for `a`"),
        ("columns: {a: [1 m, 2 s]}", DATA, "but the column's unit is m"),
        ("eq: y = 1", "d: {table: {x: [1, 2], f: [1, 2, 3]}}", "equally long"),
        ("eq: y = 1", "d: {table: {C: {classes: [0-10, 5-15]}}}", "overlaps"),
        ("eq: y = 1", "d: {table: {C: {classes: [0-10, 10-20, 30-40]}}}", "class that is missing"),
        ("table: data, interpolate: row.P = p, take: hg2", f"p: 11 bar, {STEAM}", "no column `hg2`"),
        ("table: data, interpolate: row.P = p, take: {h: hg}", f"p: 15 bar, {STEAM}", "only runs from 10"),
    ],
)
def test_faults(step, given, cause):
    (fault,) = faults_of(solved, step, given=given)
    assert cause in fault


def test_a_table_can_be_worked_in_centimetres():
    given = "b: {value: 20, unit: cm, use: cm}, h: {value: 5, unit: cm, use: cm}"
    variant = solved("columns: {V: {eq: [b^3, b^2*h], unit: cm^3, use: cm^3}}, totals: V", given=given)
    assert lines_of(variant)[:2] == ["V₁ = b³ = 20³ = 8000 cm³", "V₂ = b² h = 20² × 5 = 2000 cm³"]
    assert variant.printed["sum_V"] == 10000
