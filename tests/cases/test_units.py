"""Units that are not what a formula takes them for: temperatures, percentages and conversions that authors write."""

import math
import re

import pytest
import yaml

from stepmark.api.solve import typed_givens
from stepmark.questions.compiler import read_question
from stepmark.render.solution_text import solution_of
from stepmark.solve.examples import example_faults
from stepmark.solve.mistakes import mistaken_values
from stepmark.solve.plausible import absurdities
from stepmark.solve.solver import solve
from tests.support import faults_of, question

PI = math.pi
WATER, AIR = "m: 2 kg, c: 4.2 kJ/(kg*K)", "m: 2 kg, R: 287 J/(kg*K)"
IN_KELVINS = "{value: 27, unit: degC, use: K}"


def problem(given, steps, text="", **more):
    """Steps are parted by ; and each is `equation -> unit`, then any other keys after a comma."""
    listed = []
    for step in steps.split(";"):
        equations, _, rest = step.partition("->")
        unit, _, keys = rest.partition(",")
        listed.append({"eq": equations.strip().split(" & "), "unit": unit.strip(), **yaml.safe_load(f"{{{keys}}}")})
    listed[-1]["marks"] = 1
    text = re.sub(r"<(\w+)>", r"{{ \1 }}", text) or "Find it."
    spec = {"marks": 1, "text": text, "given": yaml.safe_load(f"{{{given}}}"), "steps": listed, **more}
    return question(yaml.safe_dump(spec, sort_keys=False, allow_unicode=True))


def worked(compiled, **typed):
    return solve(compiled, typed_givens(compiled, typed), strict=False)


def answer(compiled, **typed):
    return float(worked(compiled, **typed).answers[-1].value)


def key_text(compiled):
    return "\n".join(line for lines, _ in solution_of(worked(compiled)).rows for line in lines).replace("\xa0", " ")


TEMPERATURES = [
    ("T2: 400 K, T1: 27 degC", "dT = T2 - T1 -> K", 99.85),
    ("T2: 400 K, T1: 27 degC", "x = T2 - T1 -> degC", 99.85),
    ("T2: 400 kelvin, T1: 27 °C", "dT = T2 - T1 -> delta_degC", 99.85),
    ("T2: 127 degC, T1: 300 K", "dT = T2 - T1 -> kelvin", 100.15),
    ("t2: 80 degC, t1: 20 degC", "t = t2 - t1 -> K", 60),
    (f"T2: 80 degC, T1: {IN_KELVINS}", "dT = T2 - T1 -> degC, use: K", 53),
    (f"T1: {IN_KELVINS}, r: 8, gamma: 1.4", "T2 = T1*r^(gamma - 1) -> degC", 300.15 * 8**0.4 - 273.15),
    ("T1: 27 degC, r: 8, gamma: 1.4", "T2 = T1*r^(gamma - 1) -> K", 300.15 * 8**0.4),
    ("T1: 300 K, r: 8", "T2 = T1*r^0.4 -> degC", 300 * 8**0.4 - 273.15),
    ("T1: 27 degC, p1: 1 bar, p2: 6 bar", "T2/T1 = (p2/p1)^0.286 -> degC, find: T2", 300.15 * 6**0.286 - 273.15),
    ("T1: 27 degC, r: 8", "T2 = T1*r^0.4 -> degC; dT = T2 - T1 -> degC", 300.15 * (8**0.4 - 1)),
    ("T1: 27 degC, r: 8", "dT = T1*(r^0.4 - 1) -> degC", 300.15 * (8**0.4 - 1)),
    (f"{WATER}, T1: 27 degC, T2: 350 K", "Q = m*c*(T2 - T1) -> kJ", 8.4 * 49.85),
    (f"{WATER}, T1: 27 degC, Q: 84 kJ", "T2 = T1 + Q/(m*c) -> K", 310.15),
    (f"{WATER}, T1: 300 K, Q: 84 kJ", "T2 = T1 + Q/(m*c) -> degC", 36.85),
    (f"{WATER}, T1: {IN_KELVINS}, Q: 84 kJ", "Q = m*c*(T2 - T1) -> degC, find: T2", 37),
    (f"{WATER}, T1: 300 K, Q: 84 kJ", "x = Q/(m*c) -> degC; T2 = T1 + x -> degC", 36.85),
    (f"{WATER}, T1: 300 K", "Q = m*c*(100 degC - T1) -> kJ", 8.4 * 73.15),
    (f"{AIR}, T: 27 degC, V: 1 m^3", "p*V = m*R*T -> kPa, find: p", 0.574 * 300.15),
    (f"{AIR}, t: 27 degC, p: 1 bar", "rho = p/(R*t) -> kg/m^3", 1e5 / 287 / 300.15),
    (f"{AIR}, p: 2 bar, V: 1 m^3", "T = p*V/(m*R) -> degC", 2e5 / 574 - 273.15),
    (f"{AIR}, T: -20 degC", "a = sqrt(1.4*R*T) -> m/s", math.sqrt(1.4 * 287 * 253.15)),
    (f"{AIR}, T1: 27 degC, T2: 127 degC", "dT = T2 - T1 -> degC; W = m*R*dT -> kJ", 57.4),
    ("n: 2 mol, R: 8.314 J/(mol*K), theta: 27 degC, V: 50 L", "p = n*R*theta/V -> kPa", 2 * 8.314 * 300.15 / 50),
    ("k: 1.38e-23 J/K, T: 27 degC, q: 1.6e-19 C", "V = k*T/q -> mV", 1.38e-20 * 300.15 / 1.6e-19),
    ("E: 50 kJ/mol, R: 8.314 J/(mol*K), T: 327 degC", "x = exp(-E/(R*T))", math.exp(-5e4 / 8.314 / 600.15)),
    ("T1: 527 degC, T2: 27 degC", "eta = 1 - T2/T1 -> %", 100 * 500 / 800.15),
    ("T1: 800 K, T2: 27 degC", "eta = (T1 - T2)/T1*100 -> %", 100 * 499.85 / 800),
    ("T1: 30 degC, T2: -10 degC", "dT = T1 - T2 -> degC; COP = T2/dT", 263.15 / 40),
    ("T1: 27 degC, T2: 127 degC, V1: 2 L", "V1/T1 = V2/T2 -> L, find: V2", 2 * 400.15 / 300.15),
    ("T1: 27 degC, T2: 400 K", "Tm = (T1 + T2)/2 -> degC", 76.925),
    ("T1: 20 degC, T2: 80 degC", "Tm = (T1 + T2)/2 -> K; beta = 1/Tm -> 1/K", 1 / 323.15),
    ("T1: 20 degC, T2: 80 degC", "Tm = (T1 + T2)/2 -> degC; beta = 1/Tm -> 1/K", 1 / 323.15),
    ("T1: 20 degC, T2: 80 degC", "S = T1 + T2 -> degC; Tm = S/2 -> degC", 50),
    ("m1: 1 kg, m2: 3 kg, T1: 20 degC, T2: 353.15 K", "T = (m1*T1 + m2*T2)/(m1 + m2) -> degC", 65),
    ("m1: 1 kg, m2: 3 kg, T1: 20 degC, T2: 80 degC", "m1*(T - T1) = m2*(T2 - T) -> K, find: T", 338.15),
    ("m1: 1 kg, m2: 3 kg, T1: 20 degC, T2: 80 degC", "m = m1 + m2 -> kg; T = (m1*T1 + m2*T2)/m -> degC", 65),
    (
        "T1: 400 K, T2: 80 degC, t1: 20 degC, t2: 50 degC",
        "a = T1 - t2 & b = T2 - t1 -> degC; L = (a - b)/ln(a/b) -> degC",
        16.85 / math.log(76.85 / 60),
    ),
    (
        "T1: 120 degC, T2: 80 degC, t1: 20 degC, t2: 50 degC",
        "theta1 = T1 - t2 & theta2 = T2 - t1 -> degC; theta_m = (theta1 - theta2)/ln(theta1/theta2) -> K",
        10 / math.log(70 / 60),
    ),
    (
        "sigma: 5.67e-8 W/(m^2*K^4), T1: 527 degC, T2: 300 K",
        "q = sigma*(T1^4 - T2^4) -> W/m^2",
        5.67e-8 * (800.15**4 - 300**4),
    ),
    ("sigma: 5.67e-8 W/(m^2*K^4), q: 5670 W/m^2", "q = sigma*T^4 -> degC, find: T", 1e11**0.25 - 273.15),
    ("b: 2.9e-3 m*K, T: 727 degC", "lam = b/T -> um", 2900 / 1000.15),
    (f"{WATER}, T1: 27 degC, T2: 127 degC", "S = m*c*ln(T2/T1) -> kJ/K", 8.4 * math.log(400.15 / 300.15)),
    ("Q: 600 kJ, T: 27 degC", "dS = Q/T -> kJ/K", 600 / 300.15),
    ("cp: 1.005 kJ/(kg*K), T1: 27 degC, r: 6", "w = cp*T1*(r^0.286 - 1) -> kJ/kg", 1.005 * 300.15 * (6**0.286 - 1)),
    ("alpha: 12e-6 /degC, L: 2 m, dT: 50 degC", "x = alpha*L*dT -> mm", 1.2),
    ("alpha: 12e-6 /K, L: 2 m, T: 50 degC", "x = alpha*L*T -> mm", 1.2),
    ("alpha: 12e-6 /degC, L: 2 m, dT: 50 K", "x = alpha*L*dT -> mm", 1.2),
    ("alpha: 12e-6 /degC, L: 2 m, dT: {value: 50, unit: degC, use: K}", "x = alpha*L*dT -> mm", 1.2),
    ("alpha: 12e-6 /degC, L: 2 m, x: 1.2 mm, T1: 300 K", "t = x/(alpha*L) -> degC; T2 = T1 + t -> K", 350),
    ("alpha: 0.004 /degC, R0: 100 ohm, t: 50 degC", "R = R0*(1 + alpha*t) -> ohm", 120),
    ("alpha: 0.004 /K, R0: 100 ohm, R: 120 ohm", "R = R0*(1 + alpha*T) -> degC, find: T", 50),
    ("a: 0.004 /K, R1: 108 ohm, t1: 20 degC, t2: 50 degC", "R2 = R1*(1 + a*t2)/(1 + a*t1) -> ohm", 120),
    ("R1: 10 ohm, t1: 20 degC, t2: 75 degC", "R2 = R1*(234.5 degC + t2)/(234.5 degC + t1) -> ohm", 3095 / 254.5),
    ("R0: 100 ohm, R1: 140 ohm, R: 120 ohm", "t = (R - R0)/(R1 - R0)*100 degC -> degC", 50),
    ("cp: 4.2 kJ/(kg*K), t: 80 degC", "h = cp*t -> kJ/kg", 336),
    ("cp: 4.2 kJ/(kg*degC), T: 80 degC", "h = cp*T -> kJ/kg", 336),
    ("k: 0.6 m/(s*degC), t: 20 degC", "v = 331 m/s + k*t -> m/s", 343),
    ("V0: 1 L, t: 27.3 degC", "V = V0*(1 + t/(273 K)) -> L", 1.1),
    ("V0: 1 L, t: 27.3 degC, T0: 273 K", "V = V0*(1 + t/T0) -> L", 1.1),
    ("T: 27 degC", "v = 331 m/s*sqrt(T/(273 K)) -> m/s", 331 * math.sqrt(300.15 / 273)),
    ("t: 25 degC", "F = 1.8*t/(1 degC) + 32", 77),
    ("T1: 293.15 K, T2: 50 degC", "x = 2^((T2 - T1)/(10 degC))", 8),
    ("T: 15 degC, h: 2 km, L: 6.5 K/km", "x = 1 - L*h/T", 1 - 13 / 288.15),
    ("T2: 27 degC, eta: 40 %", "T1 = T2/(1 - eta/100) -> degC", 300.15 / 0.6 - 273.15),
    ("T1: 60 degC, tau: 2 h, t: 1 h", "T = T1*(1 - exp(-t/tau)) -> degC", 60 * (1 - math.exp(-0.5))),
    ("R0: 100 ohm, A: 4e-3 /degC, B: -6e-7 /degC^2, t: 100 degC", "R = R0*(1 + A*t + B*t^2) -> ohm", 139.4),
    ("R0: 1 ohm, B: 3950 K, T: 50 degC, T0: 25 degC", "R = R0*exp(B*(1/T - 1/T0)) -> ohm", 0.35882),
    ("T: 27 degC", "q = 5.67e-8*T^4 -> W/m^2, empirical: true", 5.67e-8 * 300.15**4),
    ("T1: 27 degC, r: 8", "T = T1*r^0.4 -> degC, round_up: 10 K", 420),
    ("K: 8.4 kJ/K, t: 50 degC", "Q = K*t -> kJ", 420),
    ("p: 2100 bar, rho: 1000 kg/m^3, c: 4200 J/(kg*K)", "t = p/(rho*c) -> degC", 50),
    ("theta1: 40 degC, theta2: 20 degC", "x = (theta1 - theta2)/ln(theta1/theta2) -> degC", 20 / math.log(2)),
    ("a: 30 degC, b: 40 degC", "x = (a + b)/2 -> degC", 35),
    ("T1: 30 degC, T2: 313.15 K, x: 60 %, y: 40 %", "T = x*T1 + y*T2 -> degC", 34),
    ("T: {items: [20, 40], unit: degC}, f: {items: [1, 3]}", "x = f*T -> degC; m = sum(x)/sum(f) -> degC", 35),
    ("T: {items: [20, 40], unit: degC}, f: {items: [1, 3]}, N: 4", "S = sum(f*T) -> degC; m = S/N -> degC", 35),
    ("T: {items: [20, 90, 527, 27], unit: degC}", "eta = 1 - T[4]/T[3]", 500 / 800.15),
    ("t: 27 degC", "T = t -> K", 300.15),
    ("t: 27 degC", "T = t + 273 -> K", 300),
    ("t: 27 degC", "T = 273.15 K + t -> K", 300.15),
    (f"t: {IN_KELVINS}", "T = t + 273.15 K -> K", 300.15),
    ("T: 300 K", "t = T - 273 -> degC", 27),
    ("T: 300 K", "x = T - 273 K -> K", 27),
    ("t: 27 degC, T0: 273.15 K", "T = t + T0 -> K", 300.15),
    ("t: 27 degC, k: 273", "T = t + k -> K, empirical: true", 300),
    ("T: 300 K, T0: 273 K", "t = T - T0 -> degC", 27),
    ("T1: 40 degC, T0: 273.15 K", "T = (T0 + T1)/2 -> degC", 20),
    ("T1: 40 degC, T0: 273.15 K", "dT = T1 - T0 -> degC", 40),
    ("T: {items: [20, 30, 70], unit: degC}, n: 3", "S = sum(T) -> degC; Tm = S/n -> K", 313.15),
    ("T: 300 K", "t = T - 273.15 K -> degC", 26.85),
    ("t: 27 degC", "T = t + 273 -> K, empirical: true", 300),
    ("t1: 27 degC, r: 8", "t2 = (t1 + 273)*r^0.4 - 273 -> degC", 300 * 8**0.4 - 273),
    ("t1: 27 degC, r: 8", "T1 = t1 + 273 -> K; T2 = T1*r^0.4 -> K; t2 = T2 - 273 -> degC", 300 * 8**0.4 - 273),
    (f"{AIR}, t: 27 degC, V: 1 m^3", "p = m*R*(t + 273)/V -> kPa", 172.2),
    ("t1: 527 degC, t2: 27 degC", "eta = 1 - (t2 + 273)/(t1 + 273)", 0.625),
    ("T1: 300 K", "T2 = T1 + 20 degC -> K", 320),
    ("T1: 27 degC", "T2 = T1 - 20 K -> degC", 7),
    ("T1: 27 degC, x: 20 K", "T2 = T1 - x -> degC", 7),
    ("T1: 300 K, dT: 20 degC", "T2 = T1 + dT -> degC", 46.85),
    ("T1: 400 K, T2: 27 degC", "q = 2*(T1 - T2)^1.25 -> W, empirical: true", 2 * 99.85**1.25),
    ("T: {items: [20, 30, 70], unit: degC}", "Tm = mean(T) -> K", 313.15),
    ("T: {items: [27, 127], unit: degC}, T0: 250 K", "r = T/T0; x = sum(r)", 700.3 / 250),
    ("T1: 27 degC, T2: {eq: T1*1.2^2.5, unit: degC}", "x = T2 - T1 -> K", 300.15 * (1.2**2.5 - 1)),
    ("T1: 27 degC, T2: {eq: T1 + 50 K, unit: K}", "x = T2/T1", 350.15 / 300.15),
    ("T1: 400 K, T0: 27 degC", "Ta - Tb = 20 K & Ta + Tb = T1 + T0 -> degC, find: [Ta, Tb]", 66.925),
    ("T0: 27 degC", "Ta - Tb = 100 K & Ta/Tb = 1.25 -> degC, find: [Ta, Tb]", 126.85),
    (
        "s: 5.67e-8 W/(m^2*K^4), h: 10 W/(m^2*K), Ta: 26.85 degC, q: 1992.25 W/m^2",
        "q = h*(T - Ta) + s*(T^4 - Ta^4) -> degC, find: T, within: [30, 500]",
        126.85,
    ),
]
PERCENTAGES = [
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100 -> %", 80),
    ("P1: 5 kW, P2: 4000 W", "eta = 100*P2/P1 -> %", 80),
    ("P1: 5 kW, P2: 4 kW", "eta = P2*100/P1 -> %", 80),
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1 -> %", 80),
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100", 80),
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100 % -> %", 80),
    ("P1: 5 kW, P2: 4 kW", "x = (1 - P2/P1)*100 -> %", 20),
    ("P1: 5 kW, P2: 4 kW", "x = 100 - 100*P2/P1 -> %", 20),
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100 -> %; x = 100 - eta -> %", 20),
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100 -> %; P = eta*P2 -> kW", 3.2),
    ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100 -> %; P = eta*P2/100 -> kW", 3.2),
    ("P1: 5 kW, P2: 4 kW", "P2 = eta/100*P1 -> %, find: eta", 80),
    ("eta: 80 %, P2: 4 kW", "eta = P2/P1*100 -> kW, find: P1", 5),
    ("s: 4 %, N: 1500 rpm", "N2 = N*(1 - s/100) -> rpm", 1440),
    ("s: 4 %, N: 1500 rpm", "N2 = N*(100 - s)/100 -> rpm", 1440),
    ("s: 4 %, N: 1500 rpm", "N2 = N*(1 - 0.01*s) -> rpm", 1440),
    ("s: 4 %, N: 1500 rpm", "N2 = N*(1 - s) -> rpm", 1440),
    ("s: 4 %", "x = 2 - s", 1.96),
    ("s: 4, N: 1500 rpm", "N2 = N*(1 - s/100) -> rpm", 1440),
    ("a: 80 %, b: 90 %", "eta = a*b/100 -> %", 72),
    ("a: 80 %, b: 90 %", "eta = a*b*100 -> %", 72),
    ("a: 80 %, b: 90 %", "eta = a*b -> %", 72),
    ("a: 72 %, b: 90 %", "eta = a/b*100 -> %", 80),
    ("a: 80 %", "b = a - 5 -> %", 75),
    ("a: 4 kW, b: 5 kW", "e = a/b*100 -> %, round: whole", 80),
    ("a: 4 kW, b: 5 kW", "e = a/b*100; x = 100 - e -> %", 20),
    ("O: 6 %", "x = 21/(21 - O)", 1.4),
    ("x: 45", "p = x/100 -> %", 45),
    ("a: 80 %, b: 90 %", "eta = a/100*b/100*100 -> %", 72),
    ("x: 45", "p = x/100*100 -> %", 45),
    ("p: 4 %", "n = 100*p", 4),
    ("P: 1000, r: 10 %, n: 2", "A = P*(1 + r/100)^n", 1210),
    ("P: 1000, r: 10 %, n: 2", "A = P*(1 + r/200)^(2*n)", 1215.506),
    ("P: 1000, r: 10 %/year, t: 2 year", "I = P*r*t/100", 200),
    ("P: 1000, A: 1210", "r = (sqrt(A/P) - 1)*100 -> %", 10),
    ("S: 120, p: 20 %", "C = 100*S/(100 + p)", 100),
    ("a: 4 kW, b: 5 kW, eta: {eq: a/b*100, unit: '%'}", "P = eta*b -> kW", 4),
    ("w: {items: [10, 30, 60], unit: g}", "p = w/sum(w)*100 -> %; x = p[2] + p[3] -> %", 90),
    ("a: 4 kW", "x/100*y = a & y = a + 1 kW -> , find: [y, x], unit: {x: '%', y: kW}", 80),
]
WRITTEN_CONVERSIONS = [
    ("T: 100 N*m, N: 600 rpm", "P = 2*pi*N*T/60000 -> kW", 2 * PI),
    ("T: 100 N*m, N: 600 rpm", "P = 2*pi*N*T/(60*1000) -> kW", 2 * PI),
    ("T: 100 N*m, N: 600 rpm", "P = N*T/9550 -> kW", 6e4 / 9550),
    ("P: 6 kW, N: 600 rpm", "T = 60*10^6*P/(2*pi*N) -> N*mm", 3e5 / PI),
    ("P: 6 kW, N: 600 rpm", "T = 60*10^6*P/(2*pi*N) -> N*mm, system: N-mm", 3e5 / PI),
    ("T: 10 kgf*m, N: 450 rpm", "P = 2*pi*N*T/4500 -> metric_hp", 2 * PI),
    ("T: 10 kgf*m, N: 450 rpm", "P = 2*pi*N*T/4500 -> hp", 2 * PI),
    ("d: 100 mm, N: 600 rpm", "v = pi*d*N/1000 -> m/min", 60 * PI),
    ("d: 100 mm, N: 600 rpm", "v = pi*d*N/60000 -> m/s", PI),
    ("d: 100 mm, v: 30 m/min", "N = 1000*v/(pi*d) -> rpm", 300 / PI),
    ("L: 300 mm, f: 0.2 mm/rev, N: 500 rpm", "t = L/(f*N) -> min", 3),
    ("d: 100 mm, N: 600 rpm", "v = pi*d*N -> m/s", PI),
    ("d: 100 mm, N: 600 rpm", "v = pi*d*N -> m/min", 60 * PI),
    ("T: 100 N*m, N: 600 rpm", "P = 2*pi*N*T/1000 -> kW", 2 * PI),
    ("N: 10 rps", "omega = 2*pi*N/60 -> rad/s", 20 * PI),
    ("N: 10 Hz", "omega = 2*pi*N/60 -> rad/s", 20 * PI),
    ("N: 10 rps", "omega = 2*pi*N -> rad/s", 20 * PI),
    ("N: 600 rpm", "omega = 2*pi*N -> rad/s", 20 * PI),
    ("N: 600 rpm", "omega = N -> rad/s", 20 * PI),
    ("N: 600 rpm", "f = N -> Hz", 10),
    ("N: 600 rpm, k: 60", "omega = 2*pi*N/k -> rad/s", 20 * PI),
    ("N: 600 rpm, m: 2 kg, r: 1 m", "F = 0.011*m*r*N^2 -> N", 7920),
    ("omega: 600 rpm, r: 1 m", "v = omega*r -> m/s", 20 * PI),
    ("omega: 10 rps, T: 2 N*m", "P = T*omega -> W", 40 * PI),
    ("omega: 10 rad/s", "N = omega/(2*pi) -> rpm", 300 / PI),
    ("omega: 10 rad/s", "N = omega -> rpm", 300 / PI),
    ("omega: 10 rad/s, t: 2 s", "theta = omega*t -> rev", 10 / PI),
    ("omega1: 600 rpm, z: 3", "omega2 = omega1/z -> rpm", 200),
    ("k: 400 N/m, m: 4 kg", "omega = sqrt(k/m) -> rpm", 300 / PI),
    ("k: 400 N/m, m: 4 kg", "f = sqrt(k/m)/(2*pi) -> Hz", 5 / PI),
    ("N1: 600 rpm, N2: 5 rps", "i = N1/N2", 2),
    ("N1: 600 rpm", "N2 = N1/60 -> rpm", 10),
    ("f: 50 Hz, P: 4", "N = 120*f/P -> rpm", 1500),
    ("f: 50 Hz, P: 4", "N = 120*f/P -> rps", 25),
    ("f: 2 Hz", "t = 60/f -> s", 30),
    ("V: 50 cc, N: 1200 rpm", "Q = V*N -> L/min", 60),
    ("N: 600 rpm, t: 2 min", "n = N*t -> rev", 1200),
    ("theta: 30 deg", "x = theta*pi/180 -> rad", PI / 6),
    ("theta: 30 deg, r: 2 m", "s = r*theta*pi/180 -> m", PI / 3),
    ("theta: 30 deg, r: 2 m", "A = theta/360*pi*r^2 -> m^2", PI / 3),
    ("theta: 30 deg", "x = sin(theta*pi/180)", 0.5),
    ("theta: {value: 30, unit: deg, use: deg}", "x = sin(theta*pi/180)", 0.5),
    ("theta: 30 deg", "x = theta*pi/180 - sin(theta)", PI / 6 - 0.5),
    ("alpha: 10 deg", "theta = (180 - 2*alpha)*pi/180 -> rad", 8 * PI / 9),
    ("x: 1", "theta = atan(x)*180/pi -> deg", 45),
    ("x: 1", "theta = atan(x)*180/pi -> deg, use: deg", 45),
    ("x: 0.5 rad", "theta = x*180/pi -> deg", 90 / PI),
    ("x: 0.5", "sin(theta*pi/180) = x -> deg, find: theta", 30),
    ("a: 30 deg", "b = 90 - a -> deg", 60),
    ("n: 8", "theta = 360/n -> deg", 45),
    ("T: 100 N*m, L: 1 m, G: 80 GPa, d: 20 mm", "theta = 584*T*L/(G*d^4) -> deg", 4.5625),
    ("V: 72 km/h", "v = V*5/18 -> m/s", 20),
    ("V: 72 km/h", "v = V/3.6 -> m/s", 20),
    ("V: 72 km/h", "v = V*1000/3600 -> m/s", 20),
    ("V: 72 km/h, t: 10 s", "s = 0.278*V*t -> m", 200.16),
    ("v: 20 m/s", "V = v*18/5 -> km/h", 72),
    ("t: 90 s", "x = t/60 -> min", 1.5),
    ("m: 7200 kg/h, q: 10 kJ/kg", "Q = m*q/3600 -> kW", 20),
    ("m: 2 kg/h, C: 42000 kJ/kg, P: 7 kW", "eta = P*3600/(m*C)*100 -> %", 30),
    ("P: 500 W, t: 4 h", "E = P*t/1000 -> kWh", 2),
    ("P: 500 W, t: {value: 4, unit: h, use: h}", "E = P*t -> kJ", 7200),
    ("rho: 1000 kg/m^3, g: 10 m/s^2, Q: 20 L/s, H: 5 m", "P = rho*g*Q*H/1000 -> kW", 1),
    ("F: 50 kN, A: 500 mm^2", "sigma = F*1000/A -> MPa", 100),
    ("F: 50 kN, L: 2 m, A: 500 mm^2, E: 200 GPa", "x = F*L/(A*E)*1000 -> mm", 1),
    ("d: 200 mm", "A = pi/4*(d/1000)^2 -> m^2", PI / 100),
    ("W: 10 kgf", "F = W*9.81 -> N", 98.1),
    ("F: 981 N", "W = F/9.81 -> kgf", 100),
    ("P: 1492 W", "H = P/746 -> hp", 2),
    ("H: 2 hp, V: 200 V", "I = H*746/V -> A", 7.46),
    ("H: 2 hp", "P = H*735.5 -> W", 1471),
    ("p: 2 bar, A: 0.5 m^2", "F = p*10^5*A -> N", 1e5),
    ("L: 2 inch", "x = 25.4*L -> mm", 50.8),
    ("f: 50 Hz", "omega = f -> rad/s", 100 * PI),
    ("omega1: 5 rad/s, n: 6.28", "omega2 = omega1*n -> rpm", 31.4 * 30 / PI),
    ("omega1: 5 rad/s, n: 60", "omega2 = omega1*n -> rpm", 9000 / PI),
    ("N1: 600 rpm, n: 0.1", "N2 = N1*n -> rps", 1),
    ("omega: 50 Hz", "T = 2*pi/omega -> s", 0.02),
    ("a: 60 rpm/s, t: 2 s", "omega = a*t -> rad/s", 4 * PI),
    ("p: 12 bar, L: 0.2 m, A: 0.01 m^2, N: 3000 rpm", "P = p*L*A*N*0.5*10/6 -> kW", 60),
    ("S: 100 kVA, V: 10 kV", "I = S*1000/V -> A", 10),
    ("x: {items: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], unit: mm}", "m = mean(x) -> cm", 0.55),
    ("x: 1 mm", "y = " + " + ".join(f"{number}*x" for number in range(11, 31)) + " -> m", 0.41),
    ("d: 50 mm", "c = d/1000 -> mm", 0.05),
    ("d: 50 mm", "c = d/1000 -> um", 50),
    ("L: 5 m", "y = L/1000 -> mm", 5),
    ("m: 20 g", "M = 1000*m -> kg", 20),
    ("P: 0.06 kW, t: 5 h", "E = 1000*P*t -> kWh", 300),
    ("m: 2 g, rho: 1000 kg/m^3, V: 500 cc", "ppm = m/(rho*V)*10^6", 4000),
    ("w: 10 kN/m, L: 4 m", "M = w*L^2/10 -> kN*m", 16),
]


@pytest.mark.parametrize(("given", "steps", "right"), TEMPERATURES + PERCENTAGES + WRITTEN_CONVERSIONS)
def test_a_textbook_formula_comes_out_right(given, steps, right):
    assert answer(problem(given, steps)) == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "given", "steps", "right"),
    [
        ("A rise of <T1> at full load.", "T1: 40 degC, k: 1.5", "T2 = T1*k^2 -> degC", 90),
        ("The temperature rise of the coil is <t1>.", "t1: 40 degC, k: 1.5", "t2 = t1*k^2 -> K", 90),
        ("It is <T1> above the room, then <T2> above.", "T1: 40 degC, T2: 10 degC", "x = ln(T1/T2)", math.log(4)),
        ("Air is heated through <T>.", f"{AIR}, T: 50 degC", "W = m*R*T -> kJ", 28.7),
        ("Gas at <T1> is cooled by <T>.", "T1: 400 K, T: 27 degC", "x = T1 - T -> K", 373),
        ("Gas at <T1> is cooled by <T>.", "T1: 527 degC, T: 300 K", "x = T1 - T -> degC", 227),
        ("Gas at <T1> is cooled to <T>.", "T1: 27 degC, T: 77 K", "x = T1 - T -> degC", 223.15),
        ("A gas at <T1> has its pressure doubled.", "T1: 27 degC", "T2 = 2*T1 -> degC", 327.15),
        ("It reads <T1> for <T2>. Find the error.", "T1: 51 degC, T2: 50 degC", "e = (T1 - T2)/T2*100 -> %", 2),
        ("Find the rise in temperature of the air.", f"{AIR}, W: 28.7 kJ", "T = W/(m*R) -> degC", 50),
        ("It has <R0> at 0 °C and is at <T>.", "a: 0.004 /K, R0: 1 ohm, T: 323.15 K", "R = R0*(1 + a*T) -> ohm", 1.2),
        ("The temperature differences are <t1> and <t2>.", "t1: 20 degC, t2: 40 degC", "x = t1/t2", 0.5),
        ("A transmitter for 0 to <Tm> is at <T>.", "T: 50 degC, Tm: 100 degC", "I = (16 mA)*T/Tm -> mA", 8),
        ("Water at <T>.", f"{WATER}, T: 80 degC", "H = m*c*T -> kJ", 672),
        ("Find the entropy gained at <T>.", "Q: 600 kJ/kg, T: 27 degC", "s = Q/T -> kJ/(kg*K)", 600 / 300.15),
        ("Of the load, <a> % and <b> % are lost.", "a: 3, b: 4", "x = a + b -> %", 7),
    ],
)
def test_the_wording_tells_what_a_value_is(text, given, steps, right):
    assert answer(problem(given, steps, text)) == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "given", "steps", "remedy"),
    [
        ("", "a: 40 degC, k: 1.5", "b = a*k^2 -> degC", "`a` may be a temperature, or a rise or fall"),
        ("", "T1: 27 degC, x: 150 K", "y = T1 - x -> degC", "`x` may be a temperature, or a rise or fall"),
        ("", "T1: 27 degC", "T2 = 2*T1 -> degC", "add `use: K`, or `use: degC`"),
        ("Air at <T>.", "cp: 1 kJ/(kg*K), T: 27 degC", "h = cp*T -> kJ/kg", "add `use: K`, or `use: degC`"),
        ("", "c: 1 kJ/(kg*K), t: 27 degC, T: 400 K", "a = c*t & b = c*T -> kJ/kg", "add `use: K`, or `use: degC`"),
        ("", "a: 4 %", "b = 100*a -> %", "may be a real factor"),
        ("", "s: 4 %, N: 1500 rpm", "N2 = N*(100 - s) -> rpm", "Write `100 %`"),
        ("", "T: 100 N*m, N: 600 rpm", "P = T*N -> W", "`use: rps` or `use: rad/s`"),
        ("", "r: 1 m, N: 600 rpm", "v = r*N -> m/min", "`use: rps` or `use: rad/s`"),
        ("", "d: 1 m, N: 600 rpm", "v = pi*d*N*60 -> m/s", "missing or extra 60"),
        ("", "n: 8", "x = sin(180/n)", "Write `180 deg`"),
        ("", "a: 27 deg", "n = a/9", "Write `(9 deg)`"),
        ("", "n: 2", "x = 45/n -> deg", "Write `45 deg`"),
        ("", "e: {value: 80, unit: '%', use: '%'}, b: 5 kW", "a = e*b -> kW", "Divide it by 100"),
        ("", "a: 30 deg", "b = a*180/pi -> deg", "would convert twice"),
        ("", "s: 4 %", "x + y = s/100 & x - y = s -> , find: [x, y]", "in different units"),
    ],
)
def test_what_cannot_be_told_is_refused_with_the_remedy(text, given, steps, remedy):
    (fault,) = faults_of(problem, given, steps, text)
    assert remedy in fault


@pytest.mark.parametrize(
    ("a", "right"),
    [
        ("40 delta_degC", 90),
        ("{value: 40, unit: degC, use: K}", 313.15 * 2.25 - 273.15),
        ("{value: 40, unit: degC, use: degC}", 90),
    ],
)
def test_each_remedy_settles_it(a, right):
    assert answer(problem(f"a: {a}, k: 1.5", "b = a*k^2 -> degC")) == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize(
    ("given", "steps", "line"),
    [
        ("T2: 400 K, T1: 27 degC", "dT = T2 - T1 -> K", "T₁ = 27 °C = 300.15 K"),
        ("T2: 400 K, T1: 27 degC", "dT = T2 - T1 -> K", "= 400 − 300.15 = 99.85 K"),
        ("T2: 80 degC, T1: 27 degC", "dT = T2 - T1 -> K", "= 80 − 27 = 53 K"),
        ("T1: 27 degC, r: 8", "T2 = T1*r^0.4 -> degC", "= 689.56 K = 416.41 °C"),
        ("t: 27 degC", "T = t + 273 -> K", "= 27 + 273 = 300 K"),
        ("P1: 5 kW, P2: 4 kW", "eta = P2/P1*100 -> %", "(4/5) × 100 = 80 %"),
        ("N: 600 rpm", "omega = 2*pi*N -> rad/s", "N = 600 rpm = 10 rps"),
    ],
)
def test_the_key_shows_the_conversion(given, steps, line):
    assert line in key_text(problem(given, steps))


@pytest.mark.parametrize(
    ("given", "steps", "right"),
    [
        ("T: 27 degC", "V = T/(11600 K/V) -> V", 300.15 / 11600),
        ("T: 25 degC, n: 2", "E = 0.000198*T/n -> V, empirical: true", 0.000099 * 298.15),
        ("p: 101325 Pa, t: 27 degC", "r = p/(287*t) -> kg/m^3, empirical: true", 101325 / 287 / 300.15),
        ("p: 100 kPa, v: 1 m^3/kg, R: 0.287", "T = p*v/R -> degC, empirical: true", 100 / 0.287 - 273.15),
        ("m: 2 kg, dT: 27 degC", "W = m*0.287*dT -> kJ, empirical: true", 0.574 * 27),
        ("L: 287 m, t: 30 degC", "x = L*0.00001*t -> m, empirical: true", 0.0861),
        ("m: 287 kg, c: 4 kJ/(kg*K), t: 30 degC", "Q = m*c*t -> kJ", 34440),
        ("L: 2108 kJ/kg, ts: 152 degC, x: 0.9", "s = x*L/ts -> kJ/(kg*K)", 0.9 * 2108 / 425.15),
        ("Q: 300 kJ, T: 80 degC", "phi = Q/T -> kJ/K", 300 / 353.15),
        ("Q: 3 kJ, T1: 327 degC, T2: 27 degC", "x = Q/T2 - Q/T1 -> J/K", 3000 / 300.15 - 3000 / 600.15),
        ("Ta: 27 degC, Tg: 327 degC", "h = 353*(1/Ta - 1/Tg) -> mm, empirical: true", 353 / 300.15 - 353 / 600.15),
        ("V: 2 L, t: 27 degC", "x = V*t/273 -> L, empirical: true", 54 / 273),
        ("Q: 84 kJ, t: 10 degC", "C = Q/t -> kJ/K", 8.4),
        ("Q: 84 kJ, m: 2 kg, t: 10 degC", "s = Q/(m*t) -> kJ/(kg*K)", 4.2),
        ("P: 28 %, W: 400 g", "w = (P/4 + 3)*W/100 -> g", 40),
        ("S: 1.8 %", "E = 4.3 - S/3 -> %", 3.7),
        ("r: 8 %, P: 100", "A = P*(1 + r/4)^4", 100 * 1.02**4),
        ("a: 27 deg", "n = a/(9 deg)", 3),
    ],
)
def test_what_stands_beside_a_value_tells_its_scale(given, steps, right):
    assert answer(problem(given, steps)) == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize(
    ("given", "steps", "remedy"),
    [
        ("t: 300 K", "c = 331 + 0.6*t -> m/s, empirical: true", "add `use: degC`"),
        ("C: 0.4 %", "P = (C - 0.025)/(0.8 - 0.025)*100 -> %", "write `0.025 %`"),
        ("C: 0.2 %, M: 1.2 %", "E = C + M/6 + 0.05 -> %", "write `0.05 %`"),
    ],
)
def test_a_number_that_may_be_on_another_scale_draws_a_warning(given, steps, remedy):
    (fault,) = problem(given, steps).warnings
    assert remedy in fault.message


@pytest.mark.parametrize("text", ["Its temperature goes up <T>.", "The increment in temperature is <T>."])
def test_other_words_for_a_rise(text):
    assert answer(problem(f"{AIR}, T: 50 degC", "W = m*R*T -> kJ", text)) == pytest.approx(28.7)


def test_a_temperature_that_stands_where_a_rise_should_draws_a_warning():
    (fault,) = problem("a: 12e-6 /K, L: 2 m, T: 80 degC", "x = a*L*T -> mm", "It is heated to <T>.").warnings
    assert "`T` goes in as its number of °C" in fault.message


@pytest.mark.parametrize("symbol", ["K", "degC"])
def test_limits_of_integration_are_on_the_scale_of_their_symbol(symbol):
    compiled = problem(
        "T1: 0 degC, T2: 283.15 K, b: 2 J/K^2", "Q = integrate(b*T, T, T1, T2) -> J", symbols={"T": symbol}
    )
    assert answer(compiled) == pytest.approx(283.15**2 - 273.15**2 if symbol == "K" else 100, rel=1e-3)


def test_a_table_of_working_puts_temperatures_in_on_one_scale():
    compiled = problem("T2: 400 K, T1: 27 degC", "x = 1 -> , tabulate: {head: [Fall], rows: [['=T2 - T1']]}")
    assert "400 − 300.15" in key_text(compiled)


def test_a_typed_value_is_converted_as_what_it_is():
    compiled = problem("T1: 27 degC, dT: 20 degC", "T2 = T1 + dT -> degC")
    assert answer(compiled, T1="350 K", dT="30 K") == pytest.approx(106.85, abs=0.051)
    compiled = problem("T1: 300 K, dT: 20 K", "T2 = T1 + dT -> K")
    assert answer(compiled, T1="50 degC", dT="30 °C") == pytest.approx(353.15, abs=0.051)


@pytest.mark.parametrize("name", ["T2", "theta", "θ", "θ_2"])
@pytest.mark.parametrize("accept", ["2 K", "±2 degC", "2"])
def test_an_accepted_range_is_in_degrees_either_way(name, accept):
    compiled = problem("T1: 27 degC, dT: 20 K", f"{name} = T1 + dT -> degC", answers={name: {"accept": accept}})
    assert worked(compiled).answers[0].accept == (45, 49)


def test_a_student_who_takes_273_is_within_the_range():
    low, high = worked(problem("T1: 300 K, r: 0.92", "T2 = T1*r -> degC")).answers[0].accept
    assert low < 2.85 < 3 < high


def test_an_example_may_be_worked_with_273_or_stated_on_the_other_scale():
    examples = [{"given": {"T1": "300.15 K"}, "expect": {"dT": value}} for value in ("10", "9.85 degC", "11")]
    (fault,) = example_faults(problem("T2: 310 K, T1: 27 degC", "dT = T2 - T1 -> K", examples=examples))
    assert "example 3" in str(fault)


@pytest.mark.parametrize(
    ("rule", "holds"),
    [
        ("T2 > T1", True),
        ("T2 - T1 < 20 degC", True),
        ("T2 < 30 degC", False),
        ("T1 > 290 K", True),
        ("T2/T1 < 1.1", True),
        ("T1 - 30 K < 0 degC", True),
        ("eta > 75", True),
        ("eta < 75", False),
        ("eta < 1 and eta/100 > 0.5", True),
    ],
)
def test_conditions_compare_like_with_like(rule, holds):
    compiled = problem("T1: 27 degC, T2: 310 K, eta: 80 %", f"x = 1 -> , cases: [{{when: {rule}}}, {{eq: x = 0}}]")
    assert answer(compiled) == holds


@pytest.mark.parametrize(
    ("given", "steps", "mistake", "value"),
    [
        ("T1: 27 degC, r: 8", "x = T1*r^0.4 -> K", "x = T1*r^1.4", 300.15 * 8**1.4),
        ("T1: 27 degC, r: 8", "x = T1*r^0.4 -> K", "T1 = T1 - 273.15 K", 27 * 8**0.4),
        ("T2: 400 K, T1: 27 degC", "x = T2 - T1 -> K", "x = T1 - T2", -99.85),
        ("a: 4 kW, b: 5 kW", "x = a/b*100 -> %", "x = b/a*100", 125),
        ("a: 4 kW, b: 5 kW", "x = a/b -> %", "x = b/a*100", 125),
        ("a: 4 kW, b: 5 kW", "x = a/b*100 -> %", "x = 1 - x", 20),
        ("a: 4 kW, b: 5 kW", "x = a/b -> %", "x = 100 - x", 20),
        ("F: 400 N, v: 5 m/s", "x = F*v/1000 -> kW", "x = F*v", 2000),
        ("N: 60 rpm", "x = 2*pi*N/60 -> rad/s", "x = 2*pi*N", 120 * PI),
        ("N: 60 rpm", "x = 2*pi*N -> rad/s", "x = pi*N", PI),
    ],
)
def test_a_mistake_is_worked_in_the_units_of_its_step(given, steps, mistake, value):
    compiled = problem(given, steps, mistakes=[{"name": "slip", "eq": mistake}])
    ((_, found),) = mistaken_values(worked(compiled), "x")
    assert float(found) == pytest.approx(value, rel=1e-3)


def test_a_table_in_celsius_is_read_for_a_temperature_in_kelvins(tmp_path):
    (tmp_path / "oil.yaml").write_text(
        "title: oil\ncolumns: {t: {head: t, unit: degC}, mu: {head: Z, unit: cP}}\nrows: [[20, 90], [60, 40], [400, 2]]"
    )
    (tmp_path / "q.yaml").write_text(
        "marks: 1\ntext: x\ngiven: {T: 320 K}\nsteps:\n"
        "- {table: oil, where: row.t >= T, take: [t]}\n- {eq: x = t - T, unit: K, marks: 1}"
    )
    assert answer(read_question(tmp_path / "q.yaml")) == pytest.approx(13.15)


def test_check_calls_a_temperature_below_absolute_zero_absurd():
    (fault,) = absurdities(worked(problem("T1: 27 degC, dT: 400 K", "T2 = T1 - dT -> degC")))
    assert "below absolute zero" in fault.message
