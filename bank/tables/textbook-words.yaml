# The words and letters that textbooks use, from which the problem form offers names, headings, ranges and units.
# A kind has its usual `units`, the commonest first, and the `quantities` that are measured in them.
#   names   the letters that a quantity goes by. The first is the one offered
#   words   what stands near its number in a problem. The first is its label. One of four letters or more may begin a word
#   vary    how far its range reaches on each side, in per cent. With 0 it stays fixed
#   most    what it must stay below
#   count   true if it is a whole number, and its word follows it: 200 turns
# A number with none of the words near it is taken for the first quantity of its kind.
format: 1
kinds:
  - units: [m, mm, cm, km, nm]
    quantities:
      - {names: [L, l], words: [length, long, span]}
      - {names: [d, D], words: [diameter, dia, bore, Ø, φ, ϕ]}
      - {names: [r, R], words: [radius, radii]}
      - {names: [k, K], words: [radius of gyration]}
      - {names: [h, H, z, Z, y], words: [height, high, tall, above, level, tower, lift]}
      - {names: [H, h], words: [head]}
      - {names: [h_f, h_L], words: [head loss, loss of head, head lost]}
      - {names: [h, d, D, y], words: [depth, deep]}
      - {names: [b, B, w, W], words: [width, wide, breadth, broad, base]}
      - {names: [t, x, L], words: [thickness, thick]}
      - {names: [x, d, a, s, r, u, v], words: [distance, apart, away, from, gap, separat]}
      - {names: [s, S, x, d], words: [distance, travel, moves, cover, displacement]}
      - {names: [x, C], words: [centre distance, center distance, centres, centers]}
      - {names: [L, l], words: [stroke]}
      - {names: [a], words: [side, square]}
      - {names: [p], words: [pitch]}
      - {names: [RL], words: [reduced level, R.L]}
      - {names: [BS], words: [back sight, backsight, B.S]}
      - {names: [FS], words: [fore sight, foresight, F.S]}
      - {names: [HI], words: [height of instrument, H.I]}
      - {names: [e], words: [eccentricity]}
      - {names: [c], words: [clearance]}
      - {names: [m], words: [module]}
      - {names: [deltaL, dL, deltal, dl, DeltaL, x, e], words: [change in length, extension, elongat, extend, stretch]}
      - {names: [delta, y], words: [deflection, deflect]}
      - {names: [lambda], words: [wavelength]}
      - {names: [f], words: [focal length]}
      - {names: [A, a], words: [amplitude]}
      - {names: [P], words: [perimeter]}
  - units: [m^2, mm^2, cm^2, ha, km^2]
    quantities:
      - {names: [A, a, S], words: [area]}
  - units: [m^3, L, mL, cm^3, mm^3]
    quantities:
      - {names: [V, v], words: [volume]}
      - {names: [V_s], words: [swept volume, stroke volume]}
      - {names: [V_c], words: [clearance volume]}
  - units: [mm^3, m^3, cm^3]
    quantities:
      - {names: [Z, S], words: [section modulus]}
  - units: [mm/rev]
    quantities:
      - {names: [f, s], words: [feed]}
  - units: [mm^4, m^4, cm^4]
    quantities:
      - {names: [I, I_xx, I_yy], words: [moment of inertia, second moment]}
      - {names: [J], words: [polar moment of inertia, polar]}
  - units: [kg, g, tonne, mg]
    quantities:
      - {names: [m, M, w, W], words: [mass]}
  - units: [s, min, h, ms, us, day, year]
    quantities:
      - {names: [t, T, n], words: [time, after]}
      - {names: [T], words: [period]}
      - {names: [tau], words: [time constant]}
      - {names: [t_h], words: [half-life, half life]}
  - units: [m/s, km/h, m/min, cm/s]
    quantities:
      - {names: [v, V, c, C], words: [velocity, speed]}
      - {names: [u], words: [initial velocity, initial speed, thrown with a velocity, projected with a velocity, thrown, projected]}
  - units: [m/s^2]
    quantities:
      - {names: [a, f], words: [acceleration]}
      - {names: [g], words: [acceleration due to gravity, gravity], vary: 0}
  - units: [rpm, rps]
    quantities:
      - {names: [N, n], words: [speed]}
      - {names: [N_s], words: [synchronous speed], vary: 0}
  - units: [rad/s]
    quantities:
      - {names: [omega, w], words: [angular velocity, angular speed]}
  - units: [Hz, kHz, MHz, GHz]
    quantities:
      - {names: [f, n, nu], words: [frequency]}
  - units: [1/s]
    quantities:
      - {names: [k, lambda], words: [rate constant, decay constant]}
  - units: [rad/s^2]
    quantities:
      - {names: [alpha], words: [angular acceleration]}
  - units: [deg, rad]
    quantities:
      - {names: [theta, alpha, beta, phi, delta], words: [angle]}
      - {names: [theta], words: [angle of lap, angle of contact, lap]}
      - {names: [i], words: [angle of incidence, incidence, incident]}
      - {names: [r], words: [angle of refraction]}
      - {names: [C, theta_c], words: [critical angle]}
      - {names: [phi], words: [angle of friction, friction]}
  - units: [rev]
    quantities:
      - {names: [n, N], words: [revolutions]}
  - units: [N, kN, MN, mN]
    quantities:
      - {names: [F, P, R, H, V], words: [force, pull, push, thrust]}
      - {names: [W, P], words: [load]}
      - {names: [W, w], words: [weight, weigh]}
      - {names: [T], words: [tension]}
      - {names: [T1], words: [tight side tension, tight]}
      - {names: [T2], words: [slack side tension, slack]}
      - {names: [P], words: [effort]}
      - {names: [R, N], words: [reaction]}
      - {names: [V, S], words: [shear force]}
      - {names: [N], words: [normality, solution, acid, HCl, H2SO4, NaOH, KOH]}
  - units: [N*m, kN*m, N*mm]
    quantities:
      - {names: [T, tau], words: [torque, twisting moment]}
      - {names: [M, BM], words: [moment]}
      - {names: [M], words: [bending moment]}
  - units: [J, kJ, MJ, mJ, uJ, kWh, Wh, eV, kcal, cal]
    quantities:
      - {names: [E, U, H], words: [energy]}
      - {names: [W], words: [work done, work]}
      - {names: [Q, q], words: [heat]}
      - {names: [H], words: [total enthalpy, enthalpy of]}
      - {names: [KE], words: [kinetic energy]}
      - {names: [PE], words: [potential energy]}
      - {names: [DeltaU, dU], words: [change in internal energy, internal energy]}
      - {names: [DeltaH, dH], words: [change in enthalpy, enthalpy]}
      - {names: [phi, W0], words: [work function]}
  - units: [W, kW, MW, mW, hp]
    quantities:
      - {names: [P, W], words: [power]}
      - {names: [Q, q, H], words: [heat flow, heat transfer, heat loss, heat lost, heat radiated, heat supplied, heat rejected]}
      - {names: [Q], words: [reactive power]}
      - {names: [P_in], words: [input power, input]}
      - {names: [P_out], words: [output power, output, deliver]}
      - {names: [P_i, W_i], words: [iron loss, core loss]}
      - {names: [P_cu, W_cu], words: [copper loss]}
      - {names: [BP], words: [brake power]}
      - {names: [IP], words: [indicated power]}
      - {names: [FP], words: [friction power]}
  - units: [VA, kVA, MVA]
    quantities:
      - {names: [S], words: [apparent power, rating]}
  - units: [kPa, bar, Pa, MPa, N/m^2, kN/m^2, atm, mmHg]
    quantities:
      - {names: [p, P], words: [pressure]}
      - {names: [p_atm], words: [atmospheric pressure, atmospher, baromet], vary: 0}
      - {names: [p_m], words: [mean effective pressure, m.e.p, mep, imep]}
  - units: [MPa, N/mm^2, GPa, kN/m^2, N/m^2, kPa, Pa]
    quantities:
      - {names: [sigma, f, p, q], words: [stress, strength]}
      - {names: [tau, q], words: [shear stress, shear, shearing]}
      - {names: [c], words: [cohesion]}
  - units: [GPa, MPa, N/mm^2, N/m^2]
    quantities:
      - {names: [E, Y], words: [modulus of elasticity, young, elastic modulus, modulus], vary: 10}
      - {names: [G, C], words: [modulus of rigidity, rigidity, shear modulus], vary: 10}
      - {names: [K], words: [bulk modulus], vary: 10}
  - units: [N/m, kN/m, N/mm]
    quantities:
      - {names: [w, W], words: [load intensity, load, udl, u.d.l]}
      - {names: [k, s], words: [stiffness, spring, force constant]}
      - {names: [sigma, T], words: [surface tension], vary: 10}
  - units: [N*s, kg*m/s]
    quantities:
      - {names: [p, J, I], words: [momentum, impulse]}
  - units: [kg*m^2]
    quantities:
      - {names: [I, J], words: [moment of inertia]}
  - units: [kg*m^2/s, J*s]
    quantities:
      - {names: [L], words: [angular momentum]}
      - {names: [h], words: [Planck's constant, planck], vary: 0}
  - units: [kg/m^3, g/cm^3, g/L, mg/L, ppm]
    quantities:
      - {names: [rho, d], words: [density], vary: 10}
      - {names: [C, H], words: [concentration, hardness, strength]}
  - units: [kN/m^3, N/m^3]
    quantities:
      - {names: [gamma, w], words: [unit weight, specific weight, weight density], vary: 10}
  - units: [m^3/kg]
    quantities:
      - {names: [v], words: [specific volume]}
  - units: [kg/m]
    quantities:
      - {names: [m, mu], words: [mass per metre]}
  - units: [m^3/s, L/s, L/min, m^3/min, m^3/h]
    quantities:
      - {names: [Q, q], words: [discharge, flow]}
  - units: [kg/s, kg/min, kg/h]
    quantities:
      - {names: [m], words: [mass flow rate, flow]}
      - {names: [m_f], words: [fuel consumption, fuel]}
  - units: [kg/kWh]
    quantities:
      - {names: [SFC, BSFC, ISFC, sfc, bsfc, isfc], words: [specific fuel consumption]}
  - units: [Pa*s, N*s/m^2, poise]
    quantities:
      - {names: [mu, eta], words: [viscosity]}
  - units: [m^2/s, stokes]
    quantities:
      - {names: [nu], words: [kinematic viscosity, viscosity]}
  - units: [K, degC]
    quantities:
      - {names: [T, t, theta], words: [temperature]}
      - {names: [t_s, T_s, t_sat, T_sat], words: [saturation temperature], vary: 0}
      - {names: [t_sup, T_sup], words: [superheated temperature, superheated to]}
  - units: [delta_degC, delta_K]
    quantities:
      - {names: [DeltaT, dT, Deltat, dt], words: [change in temperature, rise, fall, drop, difference]}
      - {names: [LMTD], words: [log mean temperature difference, lmtd]}
  - units: [kJ/(kg*K), J/(kg*K)]
    quantities:
      - {names: [c, C, s], words: [specific heat, heat capacity], vary: 0}
      - {names: [C_p, c_p], words: [specific heat at constant pressure, constant pressure], vary: 0}
      - {names: [C_v, c_v], words: [specific heat at constant volume, constant volume], vary: 0}
      - {names: [R], words: [gas constant], vary: 0}
      - {names: [s, Deltas], words: [specific entropy, entropy], vary: 0}
  - units: [kJ/K, J/K]
    quantities:
      - {names: [DeltaS, dS, S], words: [change in entropy, entropy]}
  - units: [J/(mol*K)]
    quantities:
      - {names: [R], words: [gas constant], vary: 0}
  - units: [kJ/kg, J/kg, MJ/kg, kcal/kg]
    quantities:
      - {names: [h, q, w, H], words: [specific enthalpy, enthalpy], vary: 5}
      - {names: [u], words: [specific internal energy, internal energy], vary: 5}
      - {names: [h_f], words: [enthalpy of water, sensible heat], vary: 0}
      - {names: [h_g], words: [enthalpy of dry steam], vary: 0}
      - {names: [L, h_fg], words: [latent heat, latent], vary: 0}
      - {names: [CV, HCV, LCV, GCV, NCV], words: [calorific value, calorific, C.V, heating value], vary: 5}
  - units: [kJ/mol, J/mol]
    quantities:
      - {names: [DeltaH, DeltaG, E_a], words: [molar energy]}
  - units: [W/(m*K)]
    quantities:
      - {names: [k, K], words: [thermal conductivity, conductivity], vary: 15}
  - units: [W/(m^2*K)]
    quantities:
      - {names: [h], words: [heat transfer coefficient, coefficient]}
      - {names: [U], words: [overall heat transfer coefficient, overall]}
  - units: [W/(m^2*K^4)]
    quantities:
      - {names: [sigma], words: [Stefan-Boltzmann constant, stefan], vary: 0}
  - units: [W/m^2, kW/m^2]
    quantities:
      - {names: [q, E, I], words: [heat flux, flux, intensity]}
  - units: [W/m]
    quantities:
      - {names: [q, Q], words: [heat flow per metre]}
  - units: [K/W]
    quantities:
      - {names: [R], words: [thermal resistance]}
  - units: [1/K]
    quantities:
      - {names: [alpha, beta, gamma], words: [temperature coefficient, coefficient], vary: 0}
  - units: [V, kV, mV, uV]
    quantities:
      - {names: [V, v, U], words: [voltage, potential, supply]}
      - {names: [E, e], words: [EMF, emf, e.m.f]}
      - {names: [E_b], words: [back EMF, back emf, back e.m.f]}
      - {names: [V_z], words: [Zener voltage, zener], vary: 0}
      - {names: [V_BE], words: [base-emitter voltage], vary: 0}
  - units: [A, mA, uA, kA]
    quantities:
      - {names: [I, i], words: [current]}
      - {names: [I_a], words: [armature current]}
      - {names: [I_B], words: [base current]}
      - {names: [I_C], words: [collector current]}
      - {names: [I_E], words: [emitter current]}
      - {names: [MMF, F], words: [magnetomotive force, mmf]}
  - units: [ohm, kohm, Mohm, mohm]
    quantities:
      - {names: [R, r], words: [resistance, resist]}
      - {names: [r], words: [internal resistance]}
      - {names: [R_a], words: [armature resistance]}
      - {names: [R_L], words: [load resistance, load]}
      - {names: [R_f], words: [feedback resistance, feedback]}
      - {names: [Z], words: [impedance]}
      - {names: [X], words: [reactance]}
      - {names: [X_L], words: [inductive reactance]}
      - {names: [X_C], words: [capacitive reactance]}
  - units: [ohm*m, ohm*cm]
    quantities:
      - {names: [rho], words: [resistivity, specific resistance], vary: 0}
  - units: [S, mS]
    quantities:
      - {names: [G, Y, g_m], words: [conductance, admittance]}
  - units: [S/m, S/cm]
    quantities:
      - {names: [kappa, sigma], words: [conductivity]}
  - units: [F, mF, uF, nF, pF]
    quantities:
      - {names: [C], words: [capacitance]}
  - units: [H, mH, uH]
    quantities:
      - {names: [L], words: [inductance]}
      - {names: [M], words: [mutual inductance]}
  - units: [C, mC, uC, nC]
    quantities:
      - {names: [Q, q], words: [charge]}
  - units: [Wb, mWb, uWb]
    quantities:
      - {names: [phi, Phi], words: [flux]}
  - units: [T, mT, Wb/m^2]
    quantities:
      - {names: [B], words: [flux density]}
  - units: [A/m, AT/m]
    quantities:
      - {names: [H], words: [magnetising force]}
  - units: [AT/Wb]
    quantities:
      - {names: [S], words: [reluctance]}
  - units: [V/m, kV/m, N/C]
    quantities:
      - {names: [E], words: [field strength]}
  - units: [F/m]
    quantities:
      - {names: [epsilon0, epsilon], words: [permittivity], vary: 0}
  - units: [H/m]
    quantities:
      - {names: [mu0, mu], words: [permeability], vary: 0}
  - units: [mol, mmol]
    quantities:
      - {names: [n], words: [amount, moles]}
  - units: [mol/L, M]
    quantities:
      - {names: [M, C, c, N], words: [concentration, molarity]}
  - units: [g/mol, kg/mol]
    quantities:
      - {names: [M, E], words: [molar mass, molecular, atomic, equivalent], vary: 0}
  - units: [g/C, kg/C]
    quantities:
      - {names: [Z, z], words: [electrochemical equivalent], vary: 0}
  - units: [C/mol]
    quantities:
      - {names: [F], words: [Faraday's constant, faraday], vary: 0}
  - units: [1/mol]
    quantities:
      - {names: [N_A], words: [Avogadro's number, avogadro], vary: 0}
  - units: [N*m^2/kg^2]
    quantities:
      - {names: [G], words: [constant of gravitation], vary: 0}
  - units: [N*m^2/C^2]
    quantities:
      - {names: [k], words: [Coulomb's constant], vary: 0}
  - units: [1/m, dioptre]
    quantities:
      - {names: [P], words: [power of the lens]}
  - units: [lux]
    quantities:
      - {names: [E], words: [illumination]}
  - units: [Rs]
    quantities:
      - {names: [C, P, A], words: [cost, price, amount, bill]}
  - units: [Rs/kWh]
    quantities:
      - {names: [r], words: [rate]}
  - units: ['%']
    quantities:
      - {names: [p], words: [percentage]}
      - {names: [eta], words: [efficiency, efficient]}
      - {names: [s, S], words: [slip]}
      - {names: [w], words: [water content, moisture]}
      - {names: [n], words: [porosity]}
      - {names: [S], words: [degree of saturation, saturation]}
      - {names: [r], words: [rate of interest, interest]}
      - {names: [VR, Reg], words: [regulation]}
  - units: [dB]
    quantities:
      - {names: [G, A], words: [gain]}
  - units: ['']
    quantities:
      - {names: [n, k, K], words: [number]}
      - {names: [r], words: [ratio]}
      - {names: [r], words: [compression ratio]}
      - {names: [rho], words: [cut-off ratio, cut off ratio]}
      - {names: [n], words: [index, polytropic, pv], vary: 8}
      - {names: [gamma], words: [ratio of specific heats, adiabatic index], vary: 0}
      - {names: [p], words: [probability], most: 1}
      - {names: [mu], words: [coefficient of friction, friction]}
      - {names: [f], words: [friction factor, darcy]}
      - {names: [mu, nu], words: [Poisson's ratio, poisson], vary: 15, most: 0.5}
      - {names: [mu, n], words: [refractive index], vary: 10}
      - {names: [e, epsilon], words: [strain]}
      - {names: [epsilon], words: [emissivity]}
      - {names: [S, G, s], words: [specific gravity, sp. gr, sp.gr, relative density], vary: 10}
      - {names: [e], words: [void ratio, voids ratio]}
      - {names: [x], words: [dryness fraction, dryness, dry], vary: 10}
      - {names: [C_d], words: [coefficient of discharge], vary: 5}
      - {names: [C_v], words: [coefficient of velocity], vary: 2}
      - {names: [C_c], words: [coefficient of contraction], vary: 5}
      - {names: [n, N], words: [Manning's coefficient, manning], vary: 15}
      - {names: [C], words: [Chezy's constant, chezy]}
      - {names: [S, i], words: [slope, gradient]}
      - {names: [FOS], words: [factor of safety]}
      - {names: [pf], words: [power factor, p.f, pf], vary: 15}
      - {names: [beta], words: [current gain, gain]}
      - {names: [alpha], words: [common-base gain], vary: 1}
      - {names: [A_v, A], words: [voltage gain]}
      - {names: [mu_r], words: [relative permeability]}
      - {names: [epsilon_r, K], words: [relative permittivity, dielectric constant]}
      - {names: [M], words: [molecular weight, mol. wt, at. wt, molecular mass, atomic weight, atomic mass], vary: 0}
      - {names: [E], words: [equivalent weight, eq. wt, equivalent mass], vary: 0}
      - {names: [Re], words: [Reynolds number, reynold]}
      - {names: [BEP, BEQ], words: [break-even quantity, break-even, break even]}
      - {names: [COP], words: [coefficient of performance, cop]}
      - {names: [VR], words: [velocity ratio]}
      - {names: [MA], words: [mechanical advantage]}
      - {names: [m], words: [magnification, modulation index]}
      - {names: [pH], words: [pH]}
      - {names: [pOH], words: [pOH]}
      - {names: [K, K_a, K_c], words: [equilibrium constant, dissociation constant], vary: 0}
      - {names: [P, p], words: [poles, pole], vary: 0, count: true}
      - {names: [N], words: [turns, turn], count: true}
      - {names: [Z], words: [conductors], count: true}
      - {names: [T, Z], words: [teeth], count: true}
      - {names: [n], words: [cylinders, cylinder], vary: 0, count: true}
      - {names: [n], words: [cells, lamps, plates, coils, bolts, rivets, blocks, shoes, slots, belts, bulbs, bars], count: true}
# What a step may use though the problem does not give it. One with `words` needs one of them in the problem.
constants:
  - {names: [g], label: Acceleration due to gravity, value: 9.81, unit: m/s^2}
  - {names: [R], label: Gas constant of air, value: 0.287, unit: kJ/(kg*K), words: [air]}
  - {names: [R], label: Universal gas constant, value: 8.314, unit: J/(mol*K)}
  - {names: [gamma], label: Ratio of specific heats of air, value: 1.4, words: [air, otto, diesel]}
  - {names: [C_p, c_p], label: Specific heat of air at constant pressure, value: 1.005, unit: kJ/(kg*K), words: [air]}
  - {names: [C_v, c_v], label: Specific heat of air at constant volume, value: 0.718, unit: kJ/(kg*K), words: [air]}
  - {names: [c, c_w, C_w, C_pw, C, C_p, c_p], label: Specific heat of water, value: 4.187, unit: kJ/(kg*K), words: [water]}
  - {names: [rho, rho_w], label: Density of water, value: 1000, unit: kg/m^3, words: [water, pump, turbine, specific gravity, relative density]}
  - {names: [gamma_w, w], label: Unit weight of water, value: 9.81, unit: kN/m^3, words: [water, soil, pump, turbine]}
  - {names: [p_atm, P_atm], label: Atmospheric pressure, value: 101.325, unit: kPa}
  - {names: [sigma], label: Stefan-Boltzmann constant, value: 5.67e-8, unit: W/(m^2*K^4)}
  - {names: [c], label: Speed of light, value: 3e8, unit: m/s}
  - {names: [h], label: Planck's constant, value: 6.63e-34, unit: J*s}
  - {names: [e, q], label: Charge of the electron, value: 1.6e-19, unit: C, words: [electron, proton]}
  - {names: [m_e], label: Mass of the electron, value: 9.11e-31, unit: kg}
  - {names: [k, k_B], label: Boltzmann's constant, value: 1.38e-23, unit: J/K, words: [molecul, boltzmann]}
  - {names: [k], label: Coulomb's constant, value: 9e9, unit: N*m^2/C^2, words: [charge]}
  - {names: [G], label: Constant of gravitation, value: 6.67e-11, unit: N*m^2/kg^2}
  - {names: [epsilon0, epsilon_o], label: Permittivity of free space, value: 8.854e-12, unit: F/m}
  - {names: [mu0, mu_o], label: Permeability of free space, value: 1.257e-6, unit: H/m}
  - {names: [N_A], label: Avogadro's number, value: 6.022e23, unit: 1/mol}
  - {names: [F], label: Faraday's constant, value: 96500, unit: C/mol, words: [electroly, deposit, cell, faraday]}
# Words that tell one value of a quantity from another, by the subscript that they give it.
qualifiers:
  1: [initial, primary, inlet, entry, entrance, driving, driver, first, source, hot, original]
  2: [final, secondary, outlet, exit, throat, driven, follower, second, sink, cold]
  i: [inner, internal, inside]
  o: [outer, external, outside]
  max: [maximum, greatest]
  min: [minimum, least]
# Numbers that are the same in every problem that has one of the words.
standard:
  - {values: [50 Hz, 60 Hz], words: [supply, mains, motor, transformer, phase, alternator, circuit, source, coil]}
  - {values: [0 degC, 100 degC], words: [water, steam, ice]}
  - {values: [1000 kg/m^3, 9.81 kN/m^3, 9810 N/m^3], words: [water]}
  - {values: [13.6, 13600 kg/m^3], words: [mercury]}
  - {values: [0.7 V, 0.3 V], words: [silicon, germanium, diode, transistor]}
  - {values: [1 atm, 760 mmHg, 76 cmHg, 1.013 bar, 1.01325 bar, 101.3 kPa, 101.325 kPa, 22.4 L, 273 K, 9.8 m/s^2]}
  - {values: [6.02e23, 6.022e23, 6.023e23]}
# Values that lie near a limit which the problem does not state, and how far they may vary, in per cent.
narrow:
  - {unit: rpm, words: [slip, induction], vary: 2}
  - {unit: '', words: [soil], vary: 5}
  - {unit: '', words: [polytropic, pv], vary: 8}
