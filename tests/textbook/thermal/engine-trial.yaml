id: engine-trial
subject: thermal
marks: 3
text: |
  An engine runs at {{ N }} against a torque of {{ T }}, and uses {{ m_f }} of oil of calorific value {{ CV }}. Find the brake power, the specific fuel consumption and the brake thermal efficiency.
given:
  N: {range: [1200, 1600], step: 50, unit: rpm}
  T: {range: [100, 140], step: 5, unit: N*m}
  m_f: {range: [4.5, 5.5], step: 0.1, unit: kg/h}
  CV: {range: [42000, 44000], step: 500, unit: kJ/kg}
steps:
  - say: Brake power
    eq: BP = 2*pi*N*T/(60*1000)
    unit: kW
    marks: 1
  - say: Specific fuel consumption
    eq: SFC = m_f/BP
    unit: kg/kWh
    marks: 1
  - say: Brake thermal efficiency
    eq: eta_bt = BP*3600/(m_f*CV)*100
    unit: "%"
    marks: 1
answers: [BP, SFC, eta_bt]
examples:
  # Worked in plain Python: BP=2*pi*N*T/60000; SFC=m_f/BP; eta_bt=BP*3600/m_f/CV*100
  - given: {N: 1500, T: 120, m_f: 5, CV: 42000}
    expect: {BP: 18.8495559, SFC: 0.265258238, eta_bt: 32.3135244}
