"""What the catalogs of connectors share: the names of their models, and their two groups of species."""

from beambook.inputs.problems import Refusal, plain
from beambook.materials.tables import table

LEAST_GRAVITY = 0.42


def short_name(model: str) -> str:
    """Drawings leave out the screws that a hold-down's full name ends with. The DTT2Z is made in both ways."""
    return model if model.startswith("DTT") else model.partition("-")[0]


def model_named(typed: str) -> str:
    """Gives the model's name as drawings have it, or nothing if the catalog has no such model."""
    models = (row["model"] for row in table("holdowns"))
    return next((short_name(m) for m in models if plain(typed) in (plain(m), plain(short_name(m)))), "")


def species_group(gravity: float) -> str:
    if gravity < LEAST_GRAVITY:
        raise Refusal(
            f"The catalog has no values for wood with a specific gravity of {gravity:g}. Use a denser species, "
            "or list the product with its value under `hardware` in `_project.yaml`."
        )
    return "DF/SP" if gravity >= 0.5 else "SPF/HF"
