"""Every worked example. Each is a function that runs it and gives an Example."""

from tests.verification import (
    column_table_examples,
    engineered_examples,
    footing_examples,
    joist_examples,
    lateral_examples,
    post_examples,
    sawn_examples,
    site_examples,
    slope_examples,
    statics_examples,
    steel_examples,
)

BY_KIND = {
    "Sawn beams": sawn_examples.EXAMPLES,
    "Glulam and composite beams": engineered_examples.EXAMPLES,
    "I-joists": joist_examples.EXAMPLES,
    "Continuous beams": statics_examples.EXAMPLES,
    "Rafters, hips and notches": slope_examples.EXAMPLES,
    "Steel beams": steel_examples.BEAMS,
    "Steel posts": steel_examples.POSTS,
    "Wood posts and studs": post_examples.EXAMPLES,
    "Column tables": column_table_examples.EXAMPLES,
    "Footings": footing_examples.EXAMPLES,
    "Snow and roof live load": site_examples.SNOW,
    "Wind": site_examples.WIND,
    "Seismic load": site_examples.SEISMIC,
    "Shear walls and diaphragms": lateral_examples.EXAMPLES,
}
EXAMPLES = tuple(example for examples in BY_KIND.values() for example in examples)
