title: Existing upper floor joists
size: 2x10 @ 16" o.c.
span: 12 ft
bearing: [{length: 3.5 in, plate: Douglas Fir-Larch}, hanger]
notes: Verify the size, species, grade and spacing in the field. The joists are cut back and hung from the new beam.
loads: [floor]
