"""The names of a lateral file's keys, which are known without the code that reads them."""

KEY_NAMES = (
    *("lines", "diaphragms", "building", "forces", "irregular", "drift_limit", "loads", "dead"),
    *("studs", "sheathing", "sides", "holdown", "post", "sill", "anchor_bolts", "strap", "elongation", "shrinkage"),
)
ALIASES = {"holdown": ("hold_down", "holdowns"), "diaphragms": ("diaphragm",)}
