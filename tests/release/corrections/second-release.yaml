# What the second release corrected in the results of the first
- rule: Overhangs
  reason: A short overhang failed a limit of a few hundredths of an inch, and a tip that rose failed the beam.
  fields: [checks.deflection_, ok, csv.governing, csv.ratio, csv.verdict]
  members:
    - 0341e7a/generated/beam-2
    - 0341e7a/generated/beam-4
    - 0341e7a/generated/beam-5
    - 0341e7a/generated/beam-7
    - 0341e7a/generated/beam-8
    - 0341e7a/generated/beam-11
    - 0341e7a/generated/beam-14
    - 0341e7a/generated/beam-17
    - 0341e7a/generated/beam-22
    - 0341e7a/generated/beam-28
    - 0341e7a/generated/beam-29
    - 0341e7a/generated/beam-31
    - 0341e7a/generated/beam-37
    - 0341e7a/generated/beam-40
    - 0341e7a/house/deck/beam
    - 0341e7a/house/deck/joist
    - 0341e7a/house/roof/rafter
    - 0341e7a/bottom-edge/lvl-ridge
    - 0341e7a/overhang/joist-1ft
    - 0341e7a/overhang/joist-4ft
    - 0341e7a/wind-uplift/porch-beam
    - 0341e7a/tip-load/before
    - 0341e7a/tip-load/after
    - 0341e7a/tip-load/after-right
- rule: Wind
  reason: Wind acted on all spans at once, which understated the hold-downs.
  fields: [supports, values.M_, values.V_, checks.bending, checks.shear, checks.bearing, checks.deflection_live, csv.governing, csv.ratio, csv.max_reaction_lb, csv.min_reaction_lb]
  members:
    - 0341e7a/generated/beam-0
    - 0341e7a/generated/beam-2
    - 0341e7a/generated/beam-6
    - 0341e7a/generated/beam-7
    - 0341e7a/generated/beam-10
    - 0341e7a/generated/beam-11
    - 0341e7a/generated/beam-14
    - 0341e7a/generated/beam-16
    - 0341e7a/generated/beam-17
    - 0341e7a/generated/beam-19
    - 0341e7a/generated/beam-20
    - 0341e7a/generated/beam-22
    - 0341e7a/generated/beam-23
    - 0341e7a/generated/beam-25
    - 0341e7a/generated/beam-27
    - 0341e7a/generated/beam-28
    - 0341e7a/generated/beam-29
    - 0341e7a/generated/beam-30
    - 0341e7a/generated/beam-33
    - 0341e7a/generated/beam-34
    - 0341e7a/generated/beam-35
    - 0341e7a/generated/beam-36
    - 0341e7a/generated/beam-37
    - 0341e7a/generated/beam-38
    - 0341e7a/generated/beam-40
    - 0341e7a/generated/beam-41
    - 0341e7a/house/roof/rafter
    - 0341e7a/house/roof/ridge
    - 0341e7a/house/roof/gable-header
    - 0341e7a/house/roof/window-header
    - 0341e7a/house/floor/basement-header
    - 0341e7a/house/floor/garage-header
    - 0341e7a/house/floor/girder
    - 0341e7a/wind-uplift/porch-beam
- rule: Linked snow
  reason: Snow from a beam under another edition was taken at the carrier's level without conversion.
  fields: [supports, values.M_, values.V_, checks, ok, csv.ratio, csv.verdict, csv.max_reaction_lb]
  members:
    - 0341e7a/snow-across-editions/ridge
    - 0341e7a/snow-across-editions/header
- rule: Inherited `repetitive`
  reason: A lone girder took the repetitive member factor from its folder's defaults.
  fields: [checks.bending, ok, csv.ratio, csv.verdict]
  members:
    - 0341e7a/repetitive/floor/girder
- rule: Depth factor
  reason: An unknown depth exponent was taken as 0.143, and some makers publish a steeper one.
  fields: [checks.bending, ok, csv.ratio, csv.verdict]
  members:
    - 0341e7a/depth-exponent/lvl
- rule: Deep single plies
  reason: The search chose a thin single ply that is deeper than its makers allow.
  fields: [size, plies, checks, values, supports, csv.member, csv.size, csv.plies, csv.governing, csv.ratio, csv.max_reaction_lb, csv.min_reaction_lb]
  members:
    - 0341e7a/deep-single-ply/auto
- rule: Parallam 1.8E
  reason: The catalog had this grade's flatwise values in place of its edgewise ones.
  fields: [checks.bending, checks.shear]
  members:
    - 0341e7a/spellings/Upper Floor/parallam
- rule: Slenderness
  reason: A slenderness that passed was named as governing, though it says nothing of the strength that is left.
  fields: [csv.governing, csv.ratio]
  members:
    - 0341e7a/generated/beam-18
