"""Textbook and board problems come out right, and every numerical question can be dealt to a class.

The right values were worked from the givens at full precision, apart from Stepmark. They are not the published
answers, several of which are wrong. `vehicle-gyroscopic` and `four-bar-motion` have no such values, and are proved
from mechanics in the files beside this one.
"""

import os
import shlex

import pytest

from stepmark import solve_question
from stepmark.bank.bank import Bank
from stepmark.load.folders import SHIPPED_QUESTIONS
from stepmark.sampling.class_sampler import ClassSampler

BANK = Bank([SHIPPED_QUESTIONS])
CLASS = int(os.environ.get("STEPMARK_CLASS", "6"))
# CI's `check` draws every question, so a usual run deals only a sample of them.
DEALT = [name for name, tags in BANK.tags.items() if tags.numerical][:: 1 if "STEPMARK_CLASS" in os.environ else 8]

# Id | givens | right values, in the units that the question declares. A line that starts with a space carries on.
TABLE = """
belt-power | d=600 N=200 mu=0.25 theta=160 T1=2500 | P=7.893
belt-power | d=60 N=200 mu=0.25 theta=180 T1=2500 | P=0.8546
belt-width | P=7.5 d=1.2 N=250 theta=165 mu=0.35 sigma=2 rho=1050 t=10 | b=43.19
belt-width-from-layout | belt=open P=10 N1=600 N2=200 d1=250 x=1.25 mu=0.25 sigma=2.5 rho=1000 t=12
    | theta1=156.9 b=87.77
belt-length-change | d1=480 d2=640 x=3 | L_c=7.864 L_o=7.761 dL=102.4
belt-initial-tension | belt=open d1=1.5 d2=1 x=4.8 T0=3 m=1.5 mu=0.3 N2=400 | P=41.84
band-brake-force | d=450 TB=225 theta=270 mu=0.25 b=100 l=500 | P_slack=88.96 P_tight=289.0
band-brake-torque | rotation=clockwise d=400 l=400 b=80 lap=225 mu=0.25 P=500 | T_B=834.6
band-brake-flywheel | rotation=clockwise m=250 k=300 N=200 d=200 mu=0.25 theta=225 b=100 l=280 P=120
    | T_B=56.08 n=14.00
band-brake-width | rotation=clockwise power=35 N=200 d=600 theta=270 mu=0.25 l=750 b=88.39 sigma=50 t=2.5
    | P=292.0 w=64.39
band-block-force | n=12 angle=14 t=50 d=1050 mu=0.35 T_B=5000 l=1000 b=80 a=20 | P_cw=114.9 P_acw=984.4
band-block-torque | rotation=clockwise n=14 angle=16 mu=0.3 P=300 l=600 b=100 d=200 | T_B=406.5
slider-crank | r=250 l=1000 N=150 theta=30 | v_p=2.389 a_p=61.13 omega_c=3.401 alpha_c=30.84
slider-crank | r=100 l=400 N=600 theta=45 | v_p=5.228 a_p=279.2 omega_c=11.11 alpha_c=697.9
rod-point-velocity | OB=50 BA=225 BG=75 N=200 theta=45 | v_G=0.9229 omega_AB=3.332
cam-profile | motion="simple harmonic motion" follower=roller axis=radial d=8 r_b=20 S=25 theta_o=120 theta_d=60
    theta_r=90 | s1=1.675 s2=6.25 s3=12.5 s4=18.75 s5=23.33 r_max=45
balancing-masses | m=12,15,18,20 r=40,50,60,30 theta=0,60,135,270 r_B=100 | m_B=8.183 theta_B=263.6
balancing-masses | m=260,160,300,200 r=300,250,150,200 theta=0,45,135,270 r_B=200 | m_B=385.7 theta_B=195.1
footstep-bearing | W=15 N=100 d=150 mu=0.05 | P_pressure=392.7 P_wear=294.5
conical-pivot | W=18 cone=100 ratio=2.5 N=150 p=300 mu=0.05 | r2=60.31 r1=150.8 P=2.067
plate-clutch-power | d1=300 d2=200 p=0.1 mu=0.3 N=2500 | P=61.69
plate-clutch-size | T=147 ratio=1.2 p=98 mu=0.3 | r2=121.8 r1=146.2 W=1828
multi-plate-clutch | theory="uniform wear" P=55 N=1800 mu=0.1 p=0.16 r2=80 r1=114.3 | n_min=10.89 n=11
centrifugal-clutch | n=4 m=10 r=180 c=6 S=600 s=50 D=450 mu=0.4 N=600 | T=2319 P=145.7
hartnell-governor | m=2.5 a=120 b=80 r1=120 N1=290 h=15 N2=310 | S1=830.0 S2=1126 s=19.75
compound-epicyclic | T_A=14 T_C=100 T_D=41 T_E=98 N_A=1200 P=1.85 | T_B=43 N_E=3.987 M_E=4431
epicyclic-simple | T_A=36 T_B=45 N_C=150 n=300 | N_B=270 N_B_dash=510
equivalent-masses | p=1 q=3 n=20 | l1="2 L/3" l2="3 L/40"
flywheel-rim-stress | a=-30,410,-280,320,-330,250,-360,280,-260 k_T=500 k_theta=6 N=800 C_s=0.04 sigma=7 rho=7200 n=5
    | Delta_a=450 D=744.4 m=605.9 t=84.83
muff-coupling | P=40 N=120 x=25 tau=30 sigma_c=80 tau_ci=15
    | d_min=87.74 d=88 D=189 L=308 tau_m=3.150 w=28 t=16 sigma_ck=73.40
muff-coupling | P=40 N=120 x=25 tau=30 sigma_c=90 tau_ci=15 | w=25 t=14 sigma_ck=83.89
sunk-key | P=10 N=800 tau=45 sigma_c=100 k=1.5 | d_0=23.82 d=30 w=10 t=8 l=45 tau_k=17.68 sigma_ck=44.21
hollow-shaft | P=43 N=600 tau=70 d_o=50 | d_solid=36.79 d_i=44.04
journal-bearing-cooling | d=150 k=1.4 N=2000 p=1 mu=0.005 Deltat=15 c_p=1900 | P_f=2474 m=5.208
bearing-work-cycle | life="rating life" W=6000,7500,2000 N=150,600,300 x=25,20,55 L_h=2500 | L=48.38 W_e=5710 C=20.81
bearing-work-cycle | life="average life" W=6000,7500,2000 N=150,600,300 x=25,20,55 L_h=2500 | C=12.17
v-belt-count | P=20 d1=250 d2=900 x=1000 groove=40 mu=0.2 b1=40 b2=20 t=25 rho=1000 T=1000
    | k=4.263 v=21.08 P_belt=10.76 n=2
multi-disc-clutch | P=4.5 N=750 r2=40 r1=70 mu=0.1 p_av=0.35 | n_min=2.871 n=4 n_steel=3 n_bronze=2 W=2604 p_max=0.3454
flywheel-rim | a=-35,410,-285,325,-335,260,-365,285,-260 s_T=70 s_theta=4.5 N=900 C_s=2 D=650 rho=7200 k=2
    | DeltaE=2474 m=131.8 t=66.96
spur-gear | P=12 N=300 i=3 z_p=16 sigma_g=60 sigma_p=105 psi=14 sigma_es=600 E_p=200 E_g=100
    | m_0=5.604 m=6 b=84 D_p=96 D_g=288 W_w=15.96 W_T=7.958 wear=safe
"""
ROWS = [[cell.strip() for cell in row.split("|")] for row in TABLE.strip().replace("\n ", " ").splitlines()]


def pairs(cell):
    return dict(pair.split("=") for pair in shlex.split(cell))


@pytest.mark.parametrize(("name", "given", "right"), ROWS, ids=[row[0] for row in ROWS])
@pytest.mark.usefixtures("readings_in_full")
def test_a_worked_problem_comes_out_right(name, given, right):
    solution = solve_question(name, seed=1, given=pairs(given))
    # Where a size fails its check, the results for the size that holds come later and stand.
    results = {key: entry["value"] for step in solution.steps for key, entry in step["results"].items()}
    for key, value in pairs(right).items():
        assert results[key] == (value if isinstance(results[key], str) else pytest.approx(float(value), rel=0.005)), key


@pytest.mark.sweep
@pytest.mark.parametrize("name", DEALT)
def test_a_class_gets_different_numbers_and_neighbours_different_answers(name):
    sampler, beside = ClassSampler(BANK.question(name), "class"), []
    for student in range(CLASS):
        beside = [sampler.variant_for(str(student), beside)]
    assert sampler.warnings() == ()
