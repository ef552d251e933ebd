- rule: Joined lines
  reason: A line that YAML joined to a text or a figure was lost or subtracted.
  fields: [refused]
  members: [76657bf/en-dash-continuation/endash, 76657bf/en-dash-continuation/span, 76657bf/text-swallows-load/after-label,
    76657bf/text-swallows-load/after-mark, 76657bf/text-swallows-load/after-notes, 76657bf/text-swallows-load/after-title]
- rule: Grade as a comment
  reason: The grade was dropped, and that of the defaults taken.
  fields: [refused]
  members: [76657bf/hash-space-grade/spaced]
- rule: Raised dot
  reason: A decimal point was read as a product.
  fields: [refused]
  members: [76657bf/middle-dot/a]
- rule: Project file
  reason: A member kept its verdict although a slip had taken its load.
  fields: [refused]
  members: [76657bf/project-file-slip/rafter]
- rule: Type in a breakdown
  reason: Another type of load was summed as dead load.
  fields: [refused]
  members: [76657bf/takeoff-misread/floor2, 76657bf/takeoff-misread/indented]
- rule: Own pages
  reason: A bar's size was printed as a heading, and a product lost its signs.
  anchors: ['76657bf/own-page-alters-figures/beams/_page-n/index.html#5-dowels-at-24-oc']
