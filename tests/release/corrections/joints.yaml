- rule: Hung rows
  reason: The floor or roof over a flush beam was lost.
  fields: [ok, checks.bending, checks.shear, checks.deflection_live, checks.deflection_total, checks.bearing, values.M_max,
    values.V_max, values.V_reduced, supports, csv.ratio, csv.verdict, csv.max_reaction_lb, csv.min_reaction_lb, checks.plate,
    values.M_min, checks.compression, checks.combined, checks.end_grain, values.P_max, values.P_governing, size, checks.soil,
    checks.punching, checks.uplift, values.h, values.weight, values.P_a, values.P_u, values.by_type, csv.member, csv.size,
    csv.governing, checks.web_yielding, checks.web_crippling, checks.web_sidesway]
  members: [76657bf/flush-beam-strip-lost/beam, 76657bf/flush-beam-strip-lost/control-with-strip, 76657bf/house/floor/basement-header,
    76657bf/house/floor/girder, 76657bf/house/roof/gable-header, 76657bf/house/roof/ridge, 76657bf/house/foundation/girder-post,
    76657bf/house/roof/ridge-post, 76657bf/house/foundation/girder-pad, 76657bf/office/floor/B1, 76657bf/office/floor/B2,
    76657bf/office/posts/P2, 76657bf/office/footings/F1]
- rule: Plates under links
  reason: A default plate was checked where the member rests on a post, a footing or a wood beam.
  fields: [checks.plate, missing checks.plate, ok, csv.governing, csv.ratio, csv.verdict]
  members: [76657bf/house/floor/trimmer, 76657bf/house/roof/hip, 76657bf/plate-on-post/P1]
- rule: Crushing
  reason: Nothing checked a carried member on its true area of contact.
  fields: [ok, csv.governing, csv.ratio, csv.verdict]
  members: [76657bf/post-crushes-beam/beam, 76657bf/post-wider-than-beam/beam, 76657bf/seat-wider-than-carrier/girder]
- rule: Sheathing
  reason: Sheathing was taken to brace a stout or a steel post.
  fields: [checks.compression, checks.combined, checks.bending, checks.slenderness, csv.governing, csv.ratio, ok, values.P_allowable,
    csv.verdict]
  members: [76657bf/posts/post-2, 76657bf/sheathed-steel-post/post]
- rule: Post ratio
  reason: Past 1, the interaction sum said nothing of how far over a post was.
  fields: [checks.combined, csv.ratio]
  members: [76657bf/fix-not-found/post, 76657bf/post-ratio/p5000, 76657bf/post-ratio/p5400, 76657bf/posts/post-4, 76657bf/posts/post-10,
    76657bf/posts/post-11, 76657bf/sheathed-steel-post/control-unbraced, 76657bf/steel/post-0]
- rule: Wall plates
  reason: A wall with no `plate` was not checked on one.
  fields: [csv.governing, csv.ratio, ok, csv.verdict]
  members: [76657bf/posts/studs-4, 76657bf/stud-wall-no-plate/wall]
- rule: Thin pads
  reason: A 6 in pad failed where the building code allows it.
  fields: [ok, missing checks.thickness, csv.governing, csv.ratio, csv.verdict]
  members: [76657bf/six-inch-pad/F1]
- rule: Web buckling
  reason: A steel web between a post and a support was not checked.
  fields: [ok, csv.governing, csv.ratio, csv.verdict]
  members: [76657bf/steel-web-buckling/girder]
- rule: Stud factor
  reason: The wall stud factor was left out of the stiffness under wind.
  fields: [ok, checks.deflection_live, csv.ratio, csv.verdict]
  members: [76657bf/stud-factor-stiffness/wall]
- rule: Narrow I-joists
  reason: A narrow flange was allowed braces at 24 in.
  fields: [values.bracing_required, ok, csv.governing, csv.ratio, csv.verdict]
  members: [76657bf/i-joists/joist-0, 76657bf/tji110-brace/joist]
- rule: Wide rows
  reason: A row of beams far apart was smeared into a line load.
  fields: [ok, checks.bending, checks.shear, checks.deflection_live, checks.deflection_total, checks.bearing, values.M_max,
    values.V_max, values.V_reduced, supports, csv.ratio, csv.verdict, csv.max_reaction_lb, csv.min_reaction_lb, checks.compression,
    values.P_max, values.P_governing]
  members: [76657bf/wide-row-smeared/header, 76657bf/wide-row-smeared/wall]
