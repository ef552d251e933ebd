# Published figures for the lateral system, each with its source. Units: lb, ft and plf; deflections in inches.
# What is inferred was worked back from the answers. The figures of a list are numbered from 1.
- id: ftao-apa-t555
  origin: APA T555, wall with two windows (also SEAOC 2015 convention proceedings)
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: ftao
    inputs:
      V: 3750
      h: 8
      piers: [4, 4, 3.5]
      openings: [6, 2]
      ho: 2.6667
    printed: {H: '1538', va: '288', O1: '1731', O2: '577', F1: '865', F2: '865', F3: '308', F4: '269', v1: '337', v2: '388',
      v3: '244', R1: '1346', R2: '1551', R3: '853', vc1: '120', vc2: '95', vc3: '167'}
  - call: ftao_deflection
    inputs:
      V: 5357
      h: 8
      piers: [4, 4, 3.5]
      openings: [6, 2]
      ho: 2.6667
      sill: 4
      EA: 26400000
      Ga: 22
      allowable: 2145
      at_allowable: 0.128
    printed: {total: '0.335'}
- id: ftao-apa-one-window
  origin: APA force-transfer design examples, no. 3
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: ftao
    inputs:
      V: 2000
      h: 8
      piers: [2.3, 4]
      openings: [4]
      ho: 4
    printed: {H: '1553', va: '388', O1: '1553', F1: '567', F2: '986', v1: '317', v2: '317', vc1: '71'}
- id: ftao-apa-workbook-one
  origin: APA FTAO calculator workbook, its sheet for one opening (the workbook's filled-in values may be a user's)
  read: second-hand
  source: [github.com/Ruihao-spacial/design-item-hub]
  runs:
  - call: ftao
    inputs:
      V: 7000
      h: 9
      piers: [6, 2]
      openings: [6]
      ho: 5
    printed: {H: '4500', va: '1125', v1: '875', v2: '875', vc1: '31', Fmax: '5063'}
  - call: ftao_deflection
    inputs:
      V: 1000
      h: 9
      piers: [6, 2]
      openings: [6]
      ho: 5
      sill: 2
      EA: 26400000
      Ga: 17
      allowable: 3740
      at_allowable: 0.128
    printed: {total: '0.158'}
- id: ftao-apa-workbook-three
  origin: APA FTAO calculator workbook, its sheet for three openings (the workbook's filled-in values may be a user's)
  read: second-hand
  source: [github.com/Ruihao-spacial/design-item-hub]
  runs:
  - call: ftao
    inputs:
      V: 12000
      h: 9
      piers: [3, 2, 3, 4]
      openings: [3, 3, 2]
      ho: 3
    printed: {H: '5400', va: '900', v1: '960', v2: '1320', v3: '1131', v4: '771', vc1: '420', vc2: '240', vc3: '334', vc4: '514',
      Fmax: '1620'}
  - call: ftao_deflection
    inputs:
      V: 17143
      h: 9
      piers: [3, 2, 3, 4]
      openings: [3, 3, 2]
      ho: 3
      sill: 4
      EA: 26400000
      Ga: 23
      allowable: 6800
      at_allowable: 0.128
    printed: {total: '0.773'}
- id: ftao-iibec-2018
  origin: IIBEC Interface, October 2018, 20 ft wall; one corner zone reverses sign
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: ftao
    inputs:
      V: 4000
      h: 10
      piers: [2, 4.5, 3.5]
      openings: [4, 6]
      ho: 5
    printed: {H: '2000', va: '400', O1: '1600', O2: '2400', F1: '492', F2: '1108', F3: '1350', F4: '1050', v1: '323', v2: '473',
      v3: '350', R1: '646', R2: '2129', R3: '1225', vc1: '77', vc2: '-73', vc3: '50'}
- id: ftao-everett-a
  origin: Permit packet, APA calculator sheet, tall wall
  read: first-hand
  source: [lfportal.everettwa.gov/WebLink/0/doc/1723593/Page19.aspx]
  runs:
  - call: ftao
    inputs:
      V: 3725
      h: 13.75
      piers: [6.25, 7.25, 6.5]
      openings: [4, 4]
      ho: 3.5
    printed: {H: '1829', va: '178', O1: '714', O2: '714', F1: '330', F2: '383', F3: '376', F4: '337', v1: '172', v2: '211',
      v3: '172', R1: '1078', R2: '1531', R3: '1116', vc1: '120', vc2: '106', vc3: '120'}
- id: commentary-equal-deflection
  origin: SDPWS Commentary Example C4.3.5.5.1-1, an 8 ft and a 2.3 ft wall, 15/32 OSB, 8d at 6 in, seismic
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: wall_capacity
    inputs: {grade: Sheathing, thickness: 15/32, nail: 8d, edge: 6, edition: 2021, load: seismic}
    printed: {nominal: '730', allowable: '260.7', Ga: '13'}
  - call: stack
    inputs:
      b: 8
      stories:
      - {F: 2085.6, h: 8, arm: 7.5}
    printed: {T1: '2224.8'}
  - call: deflection
    inputs: {v: 260.7, h: 8, b: 8, EA: 16800000, Ga: 13, da: 0.079}
    printed: {bending: '0.008', shear: '0.16', rocking: '0.079', total: '0.248'}
  - call: deflection
    inputs: {v: 110.6, h: 8, b: 2.3, EA: 16800000, Ga: 13, da: 0.048}
    printed: {bending: '0.012', shear: '0.068', rocking: '0.167', total: '0.247'}
- id: commentary-by-capacity
  origin: SDPWS Commentary Example C4.3.5.5.1-2, the same line by the 2b/h exception (V is arbitrary)
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: line
    inputs:
      V: 2000
      h: 8
      lengths: [8, 2.3]
      allowable: 260.7
    printed: {capacities1: '2085.6', capacities2: '341.8', capacity: '2427'}
- id: awc-slides-holdown
  origin: AWC "Shearwall Basics Using SDPWS", 350 plf on an 8 ft high wall, no dead load (the length is arbitrary)
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: stack
    inputs:
      b: 10
      stories:
      - {F: 3500, h: 8}
    printed: {T1: '2800'}
- id: narrow-wall-wind
  origin: Vendor's example, 10 ft by 4 ft wall (the allowable is arbitrary)
  read: first-hand
  source: [structsuite.com/examples/shear-wall/residential-shear-wall-aspect-ratio-check]
  runs:
  - call: line
    inputs:
      V: 1800
      h: 10
      lengths: [4]
      allowable: 600
    printed: {v1: '450', wsp_factor1: '0.9375'}
- id: edition-rounding
  origin: WoodWorks' note on how ASD capacities moved between editions
  read: first-hand
  source: [help.woodworks-software.com/WoodWorks/OnlineHelp/USA/Shearwalls/4431.htm]
  inferred: the table rows, from the figures
  runs:
  - call: wall_capacity
    inputs: {grade: Sheathing, thickness: 3/8, nail: 6d, edge: 3, edition: 2015, load: seismic}
    printed: {allowable: '390'}
  - call: wall_capacity
    inputs: {grade: Sheathing, thickness: 3/8, nail: 6d, edge: 3, edition: 2021, load: seismic}
    printed: {allowable: '389.3'}
  - call: wall_capacity
    inputs: {grade: Structural I, thickness: 15/32, nail: 10d, edge: 6, edition: 2021, load: wind, inside_holdown: false}
    printed: {allowable: '475'}
- id: woodworks-stacked
  origin: WoodWorks "Five-Story Wood-Frame Structure over Podium Slab" (2017), Tables 7, 8 and 10
  read: second-hand
  source: [github.com/rohreng/anderson-rohr-calcs]
  runs:
  - call: stack
    inputs:
      b: 29
      load: seismic
      SDS: 1.206
      dead_arm: end
      stories:
      - {F: 12989, h: 10, arm: 27.04, dead: 156}
      - {F: 11311, h: 10, arm: 27.04, dead: 490}
      - {F: 8590, h: 10, arm: 26.31, dead: 490}
      - {F: 5727, h: 10, arm: 26.31, dead: 490}
      - {F: 2863, h: 10, arm: 25.98, dead: 490}
    printed: {v1: '314', v2: '587', v3: '794', v4: '932', v5: '1001', M1: '129887', M2: '372889', M3: '701789', M4: '1087954',
      M5: '1502751', T1: '2319', T2: '5333', T3: '10864', T4: '17770', T5: '25758'}
- id: deflection-everett
  origin: Permit packet, WoodWorks Shearwalls seismic deflections at strength level, first two terms
  read: first-hand
  source: [lfportal.everettwa.gov/WebLink/0/doc/830284/Page73.aspx]
  inferred: E = 1,600,000 psi
  runs:
  - call: deflection
    inputs: {v: 175.4, h: 8, b: 3.75, EA: 26400000, Ga: 13.4}
    printed: {bending: '0.007', shear: '0.104', total: '0.11'}
  - call: deflection
    inputs: {v: 215.0, h: 8, b: 4, EA: 26400000, Ga: 13.4}
    printed: {bending: '0.008', shear: '0.128'}
- id: holdown-stretch-everett
  origin: Permit packet, hold-down elongation in proportion to load, HDU8 and HDU2
  read: first-hand
  source: [lfportal.everettwa.gov/WebLink/0/doc/1905848/Page61.aspx]
  inferred: the catalog rows, (3 in post, DF/SP)
  runs:
  - call: anchorage
    inputs: {T: 6970, allowable: 6765, at_allowable: 0.11}
    printed: {device: '0.113'}
  - call: anchorage
    inputs: {T: 6052, allowable: 6765, at_allowable: 0.11}
    printed: {device: '0.098'}
  - call: anchorage
    inputs: {T: 2359, allowable: 3075, at_allowable: 0.088}
    printed: {device: '0.068'}
- id: drift-santa-ana
  origin: Permit packet, Tedds seismic drift, last step
  read: first-hand
  source: [publicdocs.santa-ana.org/BuildingWeblink/0/doc/375289/Page69.aspx]
  inferred: h, from the printed limit
  runs:
  - call: drift
    inputs: {elastic: 0.119, h: 8.333}
    printed: {drift: '0.475', allowed: '2.5', ratio: '0.19'}
- id: co-table-2015
  origin: SDPWS Table 4.3.3.5, five cells (10%, 20% at h/2; 30% at 2h/3; 50%, 90% at h), set up as 100 ft walls
  read: second-hand
  source: [github.com/rohreng/anderson-rohr-calcs]
  runs:
  - call: perforated
    inputs:
      V: 1
      h: 9
      piers: [5, 5]
      openings:
      - [90, 4.5]
    printed: {Co: '0.69'}
  - call: perforated
    inputs:
      V: 1
      h: 9
      piers: [10, 10]
      openings:
      - [80, 4.5]
    printed: {Co: '0.71'}
  - call: perforated
    inputs:
      V: 1
      h: 9
      piers: [15, 15]
      openings:
      - [70, 6]
    printed: {Co: '0.59'}
  - call: perforated
    inputs:
      V: 1
      h: 9
      piers: [25, 25]
      openings:
      - [50, 9]
    printed: {Co: '0.5'}
  - call: perforated
    inputs:
      V: 1
      h: 9
      piers: [45, 45]
      openings:
      - [10, 9]
    printed: {Co: '0.83'}
- id: perforated-two-story
  origin: A third party's hand check, not an authority's example. Its sheathed length is split here into two equal piers.
  read: first-hand
  source: [github.com/rohreng/anderson-rohr-calcs]
  runs:
  - call: perforated
    inputs:
      V: 8000
      h: 10
      piers: [16, 16]
      openings:
      - [8, 7]
    printed: {Co: '0.8197', vmax: '305.0', T: '3050'}
  - call: perforated
    inputs:
      V: 14000
      h: 10
      piers: [8, 8]
      openings:
      - [24, 8]
      above: 3050
    printed: {Co: '0.5435', vmax: '1610', T: '25300'}
- id: cantilever-and-collectors
  origin: Textbook "The Analysis of Irregular Shaped Structures", 20 ft span with a 10 ft cantilever
  read: first-hand
  source: [what-when-how.com/Tutorial/topic-314bmnd/The-Analysis-of-Irregular-Shaped-Structures-251.html]
  inferred: wall positions, from the printed arithmetic
  runs:
  - call: diaphragm
    inputs: {w: 200, L: 20, depth: 60, overhang: 10}
    printed: {R1: '1500', R2: '4500', v1: '25', v2: '41.67', v3: '33.33'}
  - call: collector
    inputs:
      V: 1500
      length: 60
      walls:
      - [0, 18]
      - [28, 40]
      - [56, 60]
    printed: {F1: '0', F2: '344.11', F3: '94.11', F4: '323.44', F5: '-76.56', F6: '0'}
  - call: collector
    inputs:
      V: 4500
      length: 60
      walls:
      - [22, 34]
    printed: {F1: '-1650', F2: '1950'}
- id: three-wall-lines
  origin: University lecture problem, spans of 50 and 100 ft
  read: first-hand
  source: [coursehero.com/file/6398508/SD-Lecture57-Diaphragm-Theory-3/]
  runs:
  - call: distribute
    inputs:
      lines: [0, 50, 150]
      loads:
      - [0, 150, 150]
    printed: {design3: '7500'}
  - call: diaphragm
    inputs: {w: 150, L: 50, depth: 40}
    printed: {chord: '1170'}
- id: collectors-awc-supplement
  origin: AWC 2001 ASD shear wall and diaphragm supplement, step 8, 280 plf along 110 ft
  read: first-hand
  source: [yumpu.com/en/document/view/50600840/2001-asd-supplements-unprotected-pdf-american-wood-council/297]
  runs:
  - call: collector
    inputs:
      V: 30800
      length: 110
      walls:
      - [40, 110]
    printed: {max: '11200'}
  - call: collector
    inputs:
      V: 30800
      length: 110
      walls:
      - [0, 45]
      - [65, 110]
    printed: {max: '2800'}
- id: collectors-everett
  origin: Permit packet, WoodWorks Shearwalls drag forces on lines with one segment
  read: first-hand
  source: [lfportal.everettwa.gov/WebLink/0/doc/1905848/Page73.aspx]
  inferred: line lengths and wall ends, from the printed coordinates
  runs:
  - call: collector
    inputs:
      V: 1404
      length: 11.5
      walls:
      - [7.5, 11.5]
    printed: {F1: '-915'}
  - call: collector
    inputs:
      V: 910
      length: 11.5
      walls:
      - [2.5, 11.5]
    printed: {F1: '-198'}
  - call: collector
    inputs:
      V: 910
      length: 24.5
      walls:
      - [8.5, 19.5]
    printed: {F1: '-316', F2: '186'}
- id: top-plate-splice-everett
  origin: Permit packet, roof chord under wind, 16d nails in Hem-Fir and Douglas fir
  read: first-hand
  source: [lfportal.everettwa.gov/WebLink/0/doc/830284/Page109.aspx]
  runs:
  - call: splice
    inputs: {M: 20520, depth: 20, Z: 102}
    printed: {T: '1026', nails: '6'}
  - call: splice
    inputs: {M: 20520, depth: 20, Z: 122}
    printed: {nails: '5'}
- id: commentary-cantilever-defl
  origin: SDPWS Commentary Example C4.2.6.1-2, deflection of a cantilevered diaphragm
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: diaphragm_deflection
    inputs:
      v: 201.6
      L: 32
      W: 136
      EA: 26400000
      Ga: 17
      splices:
      - [16, 0.054]
      cantilever: true
    printed: {terms1: '0.006', terms2: '0.19', terms3: '0.006', total: '0.2'}
- id: nds-sill-bolts-and-nails
  origin: NDS Table 12E (bolts into concrete) and Table 12N (16d and 10d common)
  read: second-hand
  source: [github.com/ThatcherEngineering/StruKit]
  runs:
  - call: dowel
    inputs: {D: 0.5, side: 1.5, main: 6, G: 0.5, concrete: true}
    printed: {Z: '650'}
  - call: dowel
    inputs: {D: 0.625, side: 1.5, main: 6, G: 0.5, concrete: true}
    printed: {Z: '930'}
  - call: dowel
    inputs: {D: 0.625, side: 2.5, main: 6, G: 0.5, concrete: true}
    printed: {Z: '1180'}
  - call: dowel
    inputs: {D: 0.625, side: 1.5, main: 6, G: 0.43, concrete: true}
    printed: {Z: '860'}
  - call: dowel
    inputs: {D: 0.5, side: 1.5, main: 6, G: 0.42, concrete: true}
    printed: {Z: '590'}
  - call: dowel
    inputs: {D: 0.162, side: 1.5, main: 2, G: 0.5, Fyb: 90000}
    printed: {Z: '141'}
  - call: dowel
    inputs: {D: 0.162, side: 1.5, main: 2, G: 0.42, Fyb: 90000}
    printed: {Z: '120'}
  - call: dowel
    inputs: {D: 0.148, side: 1.5, main: 1.5, G: 0.5, Fyb: 90000}
    printed: {Z: '118'}
