"""Random questions in random units, compared with Pint's own registry. STEPMARK_CASES sets how many there are."""

import json
import math
import os
import random
import re
from functools import cache

import pint
import pytest

from stepmark.core.errors import StepmarkError
from stepmark.questions.compiler import question_from_text
from stepmark.solve.solver import solve

CASES = int(os.environ.get("STEPMARK_CASES", "300"))
# Each unit as a question writes it, and after a colon as Pint does, if that differs.
KINDS = {
    "length": "m mm cm km um inch ft",
    "area": "m^2 mm^2 cm^2 ha:hectare",
    "volume": "m^3 L cc mm^3",
    "mass": "kg g tonne lb",
    "time": "s min h:hour ms",
    "speed": "m/s km/h:km/hour m/min mm/s",
    "force": "N kN MN kgf lbf",
    "stress": "Pa kPa MPa GPa N/mm^2 bar atm psi kgf/cm^2",
    "energy": "J kJ N*m N*mm kWh kcal",
    "power": "W kW MW hp metric_hp:metric_horsepower",
    "flow": "m^3/s L/s L/min m^3/h:m^3/hour",
    "density": "kg/m^3 g/cc",
    "viscosity": "Pa*s poise cP",
    "current": "A mA",
    "voltage": "V kV mV",
    "resistance": "ohm kohm",
    "capacity": "J/(kg*K) kJ/(kg*K) kJ/(kg*degC):kJ/(kg*K) kcal/(kg*K)",
    "gas": "J/(kg*K) kJ/(kg*K)",
    "expansion": "1/K /degC:1/K",
    "film": "W/(m^2*K) kW/(m^2*degC):kW/(m^2*K)",
    "radiation": "W/(m^2*K^4)",
    "flux": "W/m^2 kW/m^2",
    "entropy": "J/K kJ/K",
    "temperature": "degC °C:degC K kelvin",
    "rise": "degC:delta_degC K delta_degC delta_K:K",
    "percent": "%:percent",
    "number": ":dimensionless",
    "turning": "rpm rps",
    "spin": "rpm rps rad/s",
    "angle": "deg rad",
}
RANGES = {"temperature": (280, 900), "rise": (5, 90), "expansion": (1e-3, 5e-3), "percent": (0.05, 0.9)}
RANGES |= {"angle": (0.2, 1.3), "capacity": (900, 4200), "gas": (200, 500), "radiation": (2e-8, 6e-8)}
PRODUCTS = [
    "stress = force/area",
    "force = stress*length^2",
    "power = force*speed",
    "energy = power*time",
    "length = speed*time",
    "time = volume/flow",
    "speed = flow/area",
    "mass = density*volume",
    "power = stress*flow",
    "length = force*length/(area*stress)",
    "energy = mass*speed^2",
    "stress = viscosity*speed/length",
    "power = voltage*current",
    "current = voltage/resistance",
    "speed = sqrt(stress/density)",
    "percent = energy/(power*time)",
    "force = percent*stress*area",
]
HEAT_KINDS = {"T": "temperature", "x": "rise", "m": "mass", "c": "capacity", "R": "gas", "V": "volume", "p": "stress"}
HEAT_KINDS |= {"Q": "energy", "e": "percent", "L": "length", "a": "expansion", "U": "film", "q": "flux"}
HEAT_KINDS |= {"s": "radiation", "S": "entropy", "n": "number", "r": "resistance"}
# Later equations may use what earlier ones find. A name's first letter gives its kind.
HEAT = [
    "x = T1 - T2; Q = m*c*x",
    "Q = m*c*(T1 - T2)",
    "p = m*R*T1/V",
    "T3 = T1 + x1; V = m*R*T3/p",
    "T3 = T1*n^0.4; x = T3 - T1; Q = m*c*x",
    "T3 = T1*V1/V2; Q = m*c*(T3 - T2)",
    "Q = m*c*T1*(n^0.286 - 1)",
    "e = 1 - T2/T1",
    "e = (T1 - T2)/T1",
    "Q = m*c*x1; T3 = T1 + Q/(m*c)",
    "T3 = (T1 + T2)/2; a = 1/T3",
    "T3 = (m1*c1*T1 + m2*c2*T2)/(m1*c1 + m2*c2)",
    "T3 = T1 + e*(T2 - T1); n = T3/T2",
    "x2 = T1 - T2; x3 = x2 + x1; x4 = (x3 - x2)/ln(x3/x2); q = U*x4",
    "q = s*(T1^4 - T2^4)",
    "q = s*(T1^4 - T2^4) + U*(T1 - T2)",
    "S = m*c*ln(T1/T2)",
    "L2 = a*L1*x1",
    "L2 = L1*(1 + a*(T1 - T2))",
    "T3 = T2 - x1; n = T3/(T1 - T3)",
    "x2 = x1*n^2; T3 = T2 + x2",
    "p = m*R*T1/V; T3 = 1.2*p*V/(m*R); x = T3 - T2",
]
# What the book writes, and what it means.
PERCENTAGES = [
    (["e = 100*Q2/Q1", "e = Q2/Q1*100", "e = Q2*100/Q1", "e = Q2/Q1"], "Q2/Q1"),
    (["e = (1 - Q2/Q1)*100", "e = 100 - 100*Q2/Q1", "e = (Q1 - Q2)*100/Q1"], "1 - Q2/Q1"),
    (["L2 = L1*(1 - e1/100)", "L2 = L1*(100 - e1)/100", "L2 = L1 - e1*L1/100", "L2 = L1*(1 - e1)"], "L1*(1 - e1)"),
    (["m2 = 100*m1/e1", "m2 = m1/(e1/100)", "m2 = m1/(0.01*e1)", "m2 = m1/e1"], "m1/e1"),
    (["e = e1*e2/100", "e = e1/100*e2/100*100", "e = e1*e2*100", "e = e1*e2"], "e1*e2"),
    (["e = 100 - e1", "e = (1 - e1/100)*100", "e = 1 - e1"], "1 - e1"),
    (["m2 = m1*(1 + e1/100)^n", "m2 = m1*((100 + e1)/100)^n"], "m1*(1 + e1)^n"),
]
TURNING_KINDS = {"N": "turning", "o": "spin", "t": "angle", "v": "speed", "d": "length", "P": "power", "M": "energy"}
TURNING_KINDS |= {"n": "number"}
# To Pint a revolution is 2π, so its formulas have no π.
TURNING = [
    (["v = pi*d*N/60", "v = pi*d*N", "v = 2*pi*N/60*d/2"], "d*N/2"),
    (["P = 2*pi*N*M/60", "P = 2*pi*N*M", "P = pi*N*M/30"], "N*M"),
    (["v = omega*d/2"], "omega*d/2"),
    (["P = M*omega"], "M*omega"),
    (["N2 = N1*d1/d2"], "N1*d1/d2"),
    (["omega2 = omega1*n"], "omega1*n"),
    (["N3 = N1 + N2"], "N1 + N2"),
    (["d2 = d1*theta"], "d1*theta"),
    (["d2 = d1*sin(theta)"], "d1*sin(theta)"),
    (["theta3 = theta1 + 2*theta2"], "theta1 + 2*theta2"),
]


@cache
def registry():
    return pint.UnitRegistry()


@cache
def pint_unit(text):
    return registry().Unit(text)


class Problem:
    """A question as it is put together, with each of its values as Pint has it."""

    def __init__(self, chance):
        self.chance, self.values, self.units = chance, {}, {}
        self.may_refuse = False
        self.spec = {"marks": 1, "text": "Find it.", "given": {}, "steps": []}
        self.spec["system"] = chance.choice(["SI", "SI", "N-mm", "kN-m"])

    def unit(self, name, kind):
        ours, _, theirs = self.chance.choice(KINDS[kind].split()).partition(":")
        self.units[name] = pint_unit(theirs or ours)
        return ours

    def give(self, name, kind):
        given = {"unit": self.unit(name, kind)}
        number = self.chance.uniform(*RANGES.get(kind, (1.2, 9)))
        if kind in RANGES:
            base = registry().Quantity(1, self.units[name]).to_base_units().units
            number = registry().Quantity(number, base).m_as(self.units[name])
        given["value"] = f"{number:.3g}"
        if kind in ("temperature", "rise"):
            words = ["at", "to"] if kind == "temperature" else ["heated through", "with a rise in temperature of"]
            self.spec["text"] += f" It is {self.chance.choice(words)} {{{{ {name} }}}}."
            given |= {"use": "K"} if self.chance.random() < 0.25 else {}
        self.spec["given"][name] = given
        self.values[name] = registry().Quantity(float(given["value"]), self.units[name]).to_base_units()

    def meaning(self, formula):
        functions = {"sqrt": lambda x: x**0.5, "ln": lambda x: math.log(x.m_as("")), "sin": lambda x: math.sin(x.m)}
        return eval(formula.replace("^", "**"), functions, self.values)

    def find(self, name, kind, formula, meaning=None, unit=None):
        unit = self.unit(name, kind) if unit is None else unit
        self.values[name] = self.meaning(meaning or formula)
        form = self.chance.choice(["{0} = {1}", "{0} = {1}", "{1} = {0}"])
        self.spec["steps"].append({"eq": form.format(name, formula), "find": name, "unit": unit, "figures": 8})

    def follow(self, kinds, equation, meaning=None):
        """Add a step, and give what it needs."""
        name, formula = equation.split(" = ")
        for word in re.findall(r"[A-Za-z]\w*", formula):
            if word not in (*self.values, "ln", "sin", "pi"):
                self.give(word, kinds[word[0]])
        self.find(name, kinds[name[0]], formula, meaning)

    def compare(self):
        steps = self.spec["steps"]
        found = [step["find"] for step in steps]
        if len(steps) == 1 and steps[0]["eq"].startswith(f"{found[0]} =") and self.chance.random() < 0.3:
            self.spec["given"][found[0]] = {"eq": steps[0]["eq"], "unit": steps[0]["unit"]}
            steps[0] = {"eq": "done = 1"}
        steps[-1]["marks"] = 1
        text = json.dumps(self.spec, ensure_ascii=False)
        try:
            printed = solve(question_from_text(text), {}, strict=False).printed
        except StepmarkError as refusal:
            return "" if self.may_refuse and "may be a temperature" in str(refusal) else f"{text}\n{refusal}"
        for name in found:
            right = registry().Quantity(self.values[name]).m_as(self.units[name])
            if not math.isclose(float(printed[name]), right, rel_tol=2e-3):
                return f"{text}\n{name} is {printed[name]}, and should be {right}"
        return ""


def monomial(problem):
    """The result's kind and a formula, whose names are given."""
    kind, shape = problem.chance.choice(PRODUCTS).split(" = ")

    def named(word):
        if word[0] == "sqrt":
            return word[0]
        problem.give(name := f"y{len(problem.values)}", word[0])
        return name

    return kind, re.sub("[a-z]+", named, shape)


def with_real_factors(problem):
    kind, formula = monomial(problem)
    formula = problem.chance.choice(["{}", "2*{}", "{}/4", "0.5*{}", "16*{}/3", "1.25*{}", "{}/32"]).format(formula)
    if problem.chance.random() < 0.3:
        problem.give("extra", kind)
        formula += " + extra"
    problem.find("z", kind, formula)


def with_its_own_conversion(problem):
    """The numbers go in as they are stated, and the author writes the one factor that this needs."""
    kind, formula = monomial(problem)
    unit = problem.unit("z", kind)
    stated = {name: float(given["value"]) for name, given in problem.spec["given"].items()}
    plugged = eval(formula.replace("^", "**"), {"sqrt": math.sqrt}, stated)
    factor = problem.meaning(formula).m_as(problem.units["z"]) / plugged
    written = f"*{factor:.6g}" if factor > 1 else f"/{1 / factor:.6g}"
    # A small factor, a 10 or a 12 may well be real, and is taken to be.
    real = max(factor, 1 / factor) < 12.5 or not 1e-20 < factor < 1e20
    problem.find("z", kind, formula + ("" if real else written), formula, unit)


def with_temperatures(problem):
    while "T1" not in problem.values or problem.values["T1"] < problem.values["T2"] * 1.02:
        problem.spec["text"] = "Find it."
        problem.give("T1", "temperature")
        problem.give("T2", "temperature")
    for equation in problem.chance.choice(HEAT).split("; "):
        problem.follow(HEAT_KINDS, equation)


def with_temperatures_and_no_wording(problem):
    """With only names and formulas to go by it may refuse, but may not be wrong."""
    with_temperatures(problem)
    problem.spec["text"], problem.may_refuse = "Find it.", True
    problem.spec["given"].get("x1", {}).pop("use", None)


def with_percentages(problem):
    spellings, meaning = problem.chance.choice(PERCENTAGES)
    problem.follow(HEAT_KINDS, equation := problem.chance.choice(spellings), meaning)
    if equation.startswith("e ="):
        problem.follow(HEAT_KINDS, problem.chance.choice(["V2 = V1*e", "V2 = V1*e/100"]), "V1*e")


def with_turning(problem):
    spellings, meaning = problem.chance.choice(TURNING)
    problem.follow(TURNING_KINDS, problem.chance.choice(spellings), meaning)


FAMILIES = [with_real_factors, with_its_own_conversion, with_percentages, with_turning]
FAMILIES += [with_temperatures, with_temperatures_and_no_wording]


@pytest.mark.parametrize("family", FAMILIES)
def test_keys_agree_with_pint(family):
    faults = []
    for seed in range(CASES // len(FAMILIES)):
        problem = Problem(random.Random(f"{family.__name__} {seed}"))
        family(problem)
        if fault := problem.compare():
            faults.append(f"seed {seed}: {fault}")
    assert not faults, f"{len(faults)} differ:\n" + "\n".join(faults[:10])
