"""Results print as a book on beams has them: 85.10 × 10⁶ mm⁴, and wL²/8."""

import pytest

from stepmark import solve_question


def working(tmp_path, head, step):
    path = tmp_path / "question.yaml"
    path.write_text(f"marks: 1\ntext: Find y.\n{head}\nsteps: [{{{step}, marks: 1}}]\n", encoding="utf-8")
    return solve_question(path).steps[0]["lines"][0].replace("\xa0", " ")


@pytest.mark.parametrize(
    ("a", "figures", "printed"),
    [
        (255300000, 4, "85.10 × 10⁶"),
        (77760000, 4, "25.92 × 10⁶"),
        (6000000, 3, "2.00 × 10⁶"),
        (352500000, 3, "117.5 × 10⁶"),
    ],
)
def test_zeros_that_fill_up_to_the_point_are_not_printed_as_figures(tmp_path, a, figures, printed):
    line = working(tmp_path, f"given: {{a: {a} mm^4}}\nsystem: N-mm", f"eq: y = a/3, unit: mm^4, figures: {figures}")
    assert line.endswith(f"= {printed} mm⁴")


@pytest.mark.parametrize(
    ("formula", "printed"),
    [("L*w*L/8", "w L²/8"), ("L*W/2 - L*W/4", "W L/4"), ("L*L*P*L/3", "P L³/3"), ("x*L + x*L", "2 L x")],
)
def test_a_load_stands_before_the_span(tmp_path, formula, printed):
    assert working(tmp_path, "symbols: [w, W, P, L, x]", f"eq: y = {formula}").endswith(f"= {printed}")
