# Published figures for the site's loads, each with its source. All were read second-hand.
# Units: ft, mph, psf and lb, with seismic weights in kips. Levels run from the lowest. Inferred inputs were worked back
# from the answers. A pair of pressures is with the internal pressure positive, and then negative.
- id: wind-two-story-gable-shear
  origin: A Beginner's Guide to ASCE 7-05, Example 7.1
  source: [bgstructuralengineering.com]
  runs:
  - call: wind_stories
    inputs:
      edition: 10
      V: 120
      exposure: C
      length: 90
      width: 50
      levels: [11, 22]
      pitch: 3
    printed: {h: '25.1', qh: '29.7', across/with_lowest_half_story: '65660', along/with_lowest_half_story: '34010', across/roof: '4540'}
  - call: directional
    inputs: {edition: 10, V: 120, exposure: C, h: 25.125, L: 50, B: 90, theta: 14.04, z: 16.5}
    printed: {qz: '27.1', Cp/roof_low: '-0.70', Cp/roof_high: '-0.18', Cp/roof_lee: '-0.50', p/windward/0: '13.1', p/windward/1: '23.8',
      p/leeward/0: '-17.9', p/leeward/1: '-7.3', p/side/0: '-23.0', p/side/1: '-12.3', p/roof_high/0: '-9.9', p/roof_high/1: '0.8'}
  - call: directional
    inputs: {edition: 10, V: 120, exposure: C, h: 25.125, L: 90, B: 50}
    printed: {Cp/leeward: '-0.34', p/leeward/0: '-13.9', p/leeward/1: '-3.2', p/band1/0: '-28.0', p/band1/1: '-17.3',
      p/band3/0: '-17.9', p/band3/1: '-7.3', p/band4/0: '-12.9', p/band4/1: '-2.2'}
- id: wind-three-level-gable-pressures
  origin: SkyCiv, ASCE 7-10 wind load calculation example
  source: [skyciv.com]
  runs:
  - call: directional
    inputs: {edition: 10, V: 120, exposure: C, h: 33, L: 64, B: 104, theta: 10.62, z: 30, GCpi: 0.55}
    printed: {qh: '31.33', qz: '30.71', Cp/roof_low: '-0.89', Cp/roof_high: '-0.18', Cp/roof_lee: '-0.51', p/windward/0: '3.65',
      p/windward/1: '38.12', p/leeward/0: '-30.55', p/leeward/1: '3.92', p/side/0: '-35.88', p/side/1: '-1.41', p/roof_low/0: '-40.87',
      p/roof_low/1: '-6.41', p/roof_high/0: '-22.03', p/roof_high/1: '12.44', p/roof_lee/0: '-30.71', p/roof_lee/1: '3.76'}
  - call: directional
    inputs: {edition: 10, V: 120, exposure: C, h: 33, L: 104, B: 64, GCpi: 0.55}
    printed: {p/band1/0: '-41.20', p/band3/0: '-30.55', p/band4/0: '-25.22'}
- id: wind-studs-and-purlins
  origin: SkyCiv, ASCE 7-10 wind load calculation example
  source: [skyciv.com]
  runs:
  - call: cladding
    inputs: {edition: 10, V: 120, exposure: C, h: 33, least: 64, theta: 10.62, area: 33.3, GCpi: 0.55}
    printed: {a: '6.4', p/wall+: '45.43', p/4: '-48.56', p/5: '-54.83'}
  - call: cladding
    inputs: {edition: 10, V: 120, exposure: C, h: 33, least: 64, theta: 10.62, area: 225.33, GCpi: 0.55}
    printed: {p/+: '26.63', p/1: '-42.30', p/2: '-54.83', p/3: '-79.89'}
- id: wind-three-story-flat
  origin: SEAOC/ICC Wind Design Manual (2018 IBC), Example 8A
  source: [github.com/ThatcherEngineering/StruKit (tests)]
  runs:
  - call: directional
    inputs: {edition: 16, V: 145, exposure: C, h: 45, L: 74.667, B: 146.667}
    printed: {qh: '49.0', Cp/band1: '-0.98', Cp/band2: '-0.86', Cp/band3: '-0.54', p/windward/0: '24.5', p/windward/1: '42.1',
      p/leeward/0: '-29.6', p/leeward/1: '-12.0', p/side/0: '-38.0', p/side/1: '-20.3', p/band1/0: '-49.6', p/band1/1: '-32.0',
      p/band2/0: '-44.6', p/band2/1: '-27.0', p/band3/0: '-31.3', p/band3/1: '-13.7', p/band_high/0: '-16.3', p/band_high/1: '1.3'}
  - call: directional
    inputs: {edition: 16, V: 145, exposure: C, h: 45, L: 146.667, B: 74.667}
    printed: {Cp/leeward: '-0.31', Cp/band1: '-0.90', Cp/band3: '-0.50', Cp/band4: '-0.30'}
- id: wind-three-story-cladding
  origin: SEAOC/ICC Wind Design Manual (2018 IBC), Example 8B
  source: [github.com/ThatcherEngineering/StruKit (tests)]
  runs:
  - call: cladding
    inputs: {edition: 16, V: 145, exposure: C, h: 45, least: 74.667, theta: 0, area: 75}
    printed: {a: '7.5', GCp/wall+: '0.76', GCp/4: '-0.85', GCp/5: '-0.98', p/wall+: '46.1', p/4: '-50.5', p/5: '-56.9'}
  - call: cladding
    inputs: {edition: 16, V: 145, exposure: C, h: 45, least: 74.667, theta: 0, area: 114}
    printed: {p/wall+: '44.6', p/4: '-49.0', p/5: '-54.0'}
  - call: cladding
    inputs: {edition: 16, V: 145, exposure: C, h: 45, least: 74.667, theta: 0, area: 192}
    printed: {GCp/1': '-0.76', GCp/1: '-1.17', GCp/2: '-1.62', p/+: '18.6', p/1': '-46.1', p/1: '-66.2', p/2: '-88.2'}
- id: wind-flat-roof-cladding-22
  origin: Guide to the Wind Load Provisions of ASCE 7-22, Example 6.1
  source: []
  runs:
  - call: velocity
    inputs: {edition: 22, V: 148, exposure: C, z: 15}
    printed: {Kz: '0.85', q_without_Kd: '47.7'}
  - call: cladding
    inputs: {edition: 22, V: 148, exposure: C, h: 15, least: 30, theta: 0, area: 10}
    printed: {p/1: '-76.1', p/1': '-43.7', p/2: '-100.4', p/3: '-136.9'}
  - call: cladding
    inputs: {edition: 22, V: 148, exposure: C, h: 15, least: 30, theta: 0, area: 300}
    printed: {p/1: '-51.4', p/1': '-34.0', p/2: '-68.9', p/3: '-73.3'}
- id: wind-irc-2024-roof-table
  origin: 2024 IRC Table R301.2.1(1), ASD pressures
  source: [github.com/oasiseng/Oasis-Blueprints (wind-cc-kit tests)]
  runs:
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 14, area: 20}
    scale: 1.016
    printed: {asd/2: '-18.4', asd/+: '5.3'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 14, area: 50}
    scale: 1.016
    printed: {asd/3: '-18.7'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 25, area: 10}
    scale: 1.016
    printed: {asd/1: '-12.4', asd/2: '-19.9', asd/+: '5.8'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 25, area: 50}
    scale: 1.016
    printed: {asd/1: '-9.7', asd/3: '-15.3', asd/+: '4.6'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 25, area: 100}
    scale: 1.016
    printed: {asd/1: '-8.5', asd/2: '-10.2', asd/+: '4.1'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 35, area: 10}
    scale: 1.016
    printed: {asd/+: '8.0', asd/1: '-14.7', asd/2: '-16.2'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 35, area: 50}
    scale: 1.016
    printed: {asd/+: '6.4', asd/1: '-9.5', asd/2: '-12.2', asd/3: '-13.9'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: gable, theta: 35, area: 100}
    scale: 1.016
    printed: {asd/+: '5.7', asd/1: '-7.3', asd/2: '-10.5'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: hip, theta: 18, area: 10}
    scale: 1.016
    printed: {asd/+: '6.5', asd/1: '-14.7', asd/2: '-19.1', asd/3: '-20.6'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: hip, theta: 18, area: 100}
    scale: 1.016
    printed: {asd/+: '3.6', asd/1: '-9.0', asd/2: '-12.8', asd/3: '-13.8'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: hip, theta: 25, area: 10}
    scale: 1.016
    printed: {asd/1: '-11.7', asd/2: '-16.2'}
  - call: cladding
    inputs: {edition: 22, V: 90, exposure: B, h: 30, least: 30, roof: hip, theta: 25, area: 100}
    scale: 1.016
    printed: {asd/1: '-7.3', asd/2: '-8.7', asd/3: '-8.7'}
- id: wind-pnet30-table-10
  origin: ASCE 7-10 Fig. 30.5-1, simplified pressures
  source: [github.com/acmeanvil/Cruncha (templates/structural)]
  runs:
  - call: cladding
    inputs: {edition: 10, V: 115, exposure: B, h: 30, least: 60, theta: 0, area: 20}
    printed: {p/+: '9.1', p/3: '-49.8'}
  - call: cladding
    inputs: {edition: 10, V: 115, exposure: B, h: 30, least: 60, theta: 0, area: 50}
    printed: {p/+: '8.3', p/2: '-30.1'}
  - call: cladding
    inputs: {edition: 10, V: 115, exposure: B, h: 30, least: 60, theta: 20, area: 100}
    printed: {p/wall+: '20.2', p/5: '-24.7'}
  - call: cladding
    inputs: {edition: 10, V: 115, exposure: B, h: 15, least: 60, theta: 0, area: 10}
    printed: {p/+: '9.7', p/1: '-23.8'}
- id: wind-house-exposure-b-16
  origin: Guide to the Wind Load Provisions of ASCE 7-16, chapter 8 (house)
  source: ['https://www.scribd.com/document/555899864']
  runs:
  - call: velocity
    inputs: {edition: 16, V: 105, exposure: B, z: 12.1, use: cladding}
    printed: {Kz: '0.57'}
- id: wind-house-diaphragm-forces
  origin: Medeek wind load report 2026D75
  source: [design.medeek.com]
  runs:
  - call: wind_stories
    inputs:
      edition: 10
      V: 115
      exposure: C
      length: 48
      width: 36
      pitch: 4
      levels: [12]
      eave_overhang: 2
      rake_overhang: 2
    scale: 0.6
    printed: {across/F_minimum/0: '4429', along/F_minimum/0: '3110'}
- id: seismic-two-story-house
  origin: ENERCALC sheet in permit calculations, City of Santa Ana
  source: ['https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/548648/Page109.aspx']
  runs:
  - call: seismic_stories
    inputs:
      SDS: 1.064
      R: 6.5
      weights: [41.4, 20.9]
      heights: [8, 17]
      cap_SDS: true
    inferred: {SD1: 0.44, S1: 0.47}
    printed: {Cs: '0.1538', lower: '0.044', V: '9.58', F/0: '4.62', F/1: '4.96', Fpx_unlimited/0: '6.37', Fpx/0: '8.81',
      Fpx/1: '4.96', overturning: '121.3'}
- id: seismic-default-site-class
  origin: ENERCALC sheet in permit calculations, City of Santa Ana
  source: ['https://publicdocs.santa-ana.org/BuildingWeblink/0/doc/540545/Page31.aspx']
  runs:
  - call: ground_motion
    inputs: {edition: 16, Ss: 1.325, S1: 0.472, site_class: default}
    printed: {Fa: '1.20', Fv: '1.83', SDS: '1.060', SD1: '0.575', category: D}
- id: seismic-house-28ft
  origin: Permit calculations, City of Everett
  source: ['https://lfportal.everettwa.gov/WebLink/0/doc/1974336/Page36.aspx']
  runs:
  - call: coefficient
    inputs: {SDS: 0.994, SD1: 0.547, hn: 28, TL: 6}
    inferred: {R: 6.5, S1: 0.44}
    printed: {Ta: '0.24', upper: '0.345', lower: '0.044', Cs: '0.153'}
- id: seismic-house-24ft
  origin: Permit calculations, City of Everett
  source: ['https://lfportal.everettwa.gov/WebLink/0/doc/1926471/Page50.aspx']
  runs:
  - call: coefficient
    inputs: {SDS: 1.2, SD1: 0.6, hn: 24, TL: 6}
    inferred: {R: 6.5, S1: 0.5}
    printed: {Ta: '0.22', upper: '0.43', lower: '0.05', Cs: '0.18'}
- id: seismic-house-25ft
  origin: Permit calculations, City of Everett
  source: ['https://lfportal.everettwa.gov/WebLink/0/doc/1333458/Page57.aspx']
  runs:
  - call: coefficient
    inputs: {SDS: 0.9, SD1: 0.49, hn: 25, TL: 6}
    inferred: {R: 6.5, S1: 0.49}
    printed: {Ta: '0.22', upper: '0.34', lower: '0.04', Cs: '0.14'}
- id: seismic-site-d-10
  origin: USGS design maps report in a permit file, City of Eugene
  source: ['https://pddfiles.eugene-or.gov/PDDDocumentViewer/0/doc/1264837/Page39.aspx']
  runs:
  - call: ground_motion
    inputs: {edition: 10, Ss: 0.762, S1: 0.4, site_class: D}
    printed: {Fa: '1.195', Fv: '1.600'}
- id: seismic-site-e-10
  origin: USGS design maps report in a permit file, San Joaquin County
  source: ['https://lfweb.sjgov.org/EHD/0/doc/704053/Page141.aspx']
  runs:
  - call: ground_motion
    inputs: {edition: 10, Ss: 0.97, S1: 0.348, site_class: E}
    printed: {Fa: '0.935', Fv: '2.808'}
- id: seismic-11-4-8-exception
  origin: 2018 IBC SEAOC Structural/Seismic Design Manual, Vol. 1, Example 30
  source: [github.com/acmeanvil/Cruncha (templates/structural)]
  runs:
  - call: seismic_stories
    inputs:
      SDS: 0.45
      SD1: 0.28
      S1: 0.21
      R: 8
      Ct: 0.028
      x: 0.8
      weights: [1626]
      heights: [60]
      no_upper_limit: true
    printed: {Ta: '0.74', plateau: '0.0562', upper: '0.047', lower: '0.0198', Cs: '0.0562', V: '91.4', category: D}
- id: seismic-upper-limit-governs
  origin: SkyCiv seismic example
  source: [skyciv.com]
  runs:
  - call: seismic_stories
    inputs:
      SDS: 0.708
      SD1: 0.402
      S1: 0.402
      TL: 16
      R: 8
      Ct: 0.016
      x: 0.9
      weights: [8949.2]
      heights: [75]
    printed: {Ta: '0.7792', Cs: '0.0645', V: '577.2', category: D}
- id: snow-steep-gable-10
  origin: ASCE 7-10 Commentary C7, Example 1
  source: [github.com/acmeanvil/Cruncha (templates/structural)]
  runs:
  - call: snow
    inputs: {edition: 10, pg: 30, pitch: 8, W: 30, Ce: 1.0, Ct: 1.0}
    printed: {pf: '21', Cs: '0.91', ps: '19', pm: '0', rain: '0'}
- id: snow-slope-factor-10
  origin: ASCE 7-10 Commentary C7, Example 2
  source: [github.com/acmeanvil/Cruncha (templates/structural)]
  runs:
  - call: snow
    inputs: {edition: 10, pg: 25, pitch: 10.43, Ce: 0.9, Ct: 1.0, Is: 1.1}
    printed: {pf: '17', Cs: '0.72', ps: '12'}
- id: snow-unbalanced-16
  origin: ASCE 7-16 Commentary C7, Example 1
  source: [github.com/runtosolve/SnowLoads.jl (tests)]
  runs:
  - call: snow
    inputs: {edition: 16, pg: 30, pitch: 6, W: 30, Ce: 1.0, Ct: 1.0}
    printed: {pf: '21', ps: '21', density: '17.9', unbalanced/hd: '1.86', unbalanced/windward: '6.3', unbalanced/surcharge: '23.5',
      unbalanced/extent: '7.0'}
- id: snow-unbalanced-22
  origin: ASCE 7-22 Commentary C7, Example 1
  source: [github.com/ThatcherEngineering/StruKit (tests)]
  runs:
  - call: snow
    inputs: {edition: 22, pg: 30, pitch: 6, W: 30, Ce: 1.0, R: 30, W2: 0.55}
    printed: {Ct: '1.14', pf: '23.9', ps: '23.9', density: '17.9', unbalanced/hd: '2.46', unbalanced/surcharge: '31.1',
      unbalanced/extent: '9.3'}
- id: snow-step-drift-22
  origin: ASCE 7-22 Commentary C7, Example 3
  source: [github.com/ThatcherEngineering/StruKit (tests)]
  runs:
  - call: snow
    inputs: {edition: 22, pg: 40, Ce: 0.9, R: 30}
    printed: {Ct: '1.13', pf: '28.5', pm: '30'}
  - call: snow
    inputs: {edition: 22, pg: 32, Ce: 1.0, Ct: 1.2}
    printed: {pf: '27'}
  - call: drift
    inputs: {edition: 22, pg: 32, ps: 27, step: 10, upper: 100, lower: 240, W2: 0.5}
    printed: {hb: '1.4', hc: '8.6', leeward/hd: '3.4', windward/hd: '3.41', windward/width: '27.3', windward/pd: '64.8'}
- id: snow-low-step-22
  origin: SK&A, Same Roof, Different Snow Drift Loads
  source: ['https://skaengineers.com/insights/snow-drift-loadsasce-7-16-vs-7-22']
  runs:
  - call: drift
    inputs: {edition: 22, pg: 63, step: 4, upper: 40, lower: 30, W2: 0.45}
    inferred: {ps: 44.1}
    printed: {leeward/peak: '89'}
- id: snow-windward-22
  origin: Eng-Tips thread on a canopy
  source: [eng-tips.com]
  runs:
  - call: drift
    inputs: {edition: 22, pg: 52, lower: 50, W2: 0.55}
    inferred: {ps: 0, step: 20}
    printed: {density: '20.76', windward/hd: '2.520', windward/width: '20.16', windward/pd: '52.32'}
- id: snow-ventilated-roof-22
  origin: NFBA Frame Builder, September 2025, example
  source: ['https://associationdatabase.co/NFBA/September2025/']
  runs:
  - call: snow
    inputs: {edition: 22, pg: 37, Ce: 1.0, Ct: 1.2}
    printed: {pf: '31.08', pm: '30'}
- id: roof-live-reduction
  origin: ENERCALC verification example
  source: [enercalc.com]
  runs:
  - call: roof_live
    inputs: {area: 570, pitch: 5}
    printed: {R1: '0.63', R2: '0.95', Lr: '12'}
