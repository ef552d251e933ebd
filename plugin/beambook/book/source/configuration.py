"""The beams folder that a site's configuration names. The command and the plugin both find it here."""

import os
from pathlib import Path
from typing import Any

import yaml
from yaml_env_tag import construct_env_tag

from beambook.inputs.problems import InputError, Problem

DEFAULT_FOLDER = "beams"
_FILES = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "properdocs.yaml")


def folders_named(configuration: Path, beams_dir: str) -> tuple[Path, Path]:
    """The beams folder and the project's. `beams_dir` starts beside the configuration, as MkDocs' own paths do.

    If the configuration is a link with no such folder beside it, the folder beside the link's target is taken.
    """
    projects = (configuration.absolute().parent.resolve(), configuration.resolve().parent)
    pairs = [((project / beams_dir.replace("\\", "/")).resolve(), project) for project in projects]
    return next((pair for pair in pairs if pair[0].is_dir()), pairs[0])


def configured(folder: Path) -> tuple[Path, Path] | None:
    """The beams folder and the project's, by the site configuration in `folder`, if there is one."""
    found = {name: _named_in(folder / name) for name in _FILES if (folder / name).is_file()}
    using = [(name, folders) for name, (folders, has_plugin) in found.items() if has_plugin]
    for name, folders in using[1:]:
        if folders != using[0][1]:
            both = f"{using[0][0]} names the beams folder {using[0][1][0]}, but {name} names {folders[0]}"
            raise InputError([Problem(name, 1, f"{both}. Make them agree, or remove one.")])
    return using[0][1] if using else next((folders for folders, _ in found.values()), None)


def configuration_in(folder: Path) -> Path | None:
    """Gives the site configuration in `folder` that lists the plugin, if there is one."""
    return next((folder / name for name in _FILES if (folder / name).is_file() and _named_in(folder / name)[1]), None)


def _named_in(file: Path) -> tuple[tuple[Path, Path], bool]:
    """Gives the folders, and whether the configuration lists the plugin at all."""
    try:
        plugins = _settings(file).get("plugins")
    except (yaml.YAMLError, OSError, ValueError, RecursionError) as error:
        raise InputError([Problem(file.name, 1, f"The site configuration cannot be read: {error}")]) from None
    entries = [entry for entry in (plugins if isinstance(plugins, list) else [plugins]) if isinstance(entry, dict)]
    options = next((entry[name] for entry in entries for name in ("beambook", "/beambook") if name in entry), None)
    beams_dir = options.get("beams_dir") if isinstance(options, dict) else None
    return folders_named(file, DEFAULT_FOLDER if beams_dir is None else str(beams_dir)), "beambook" in str(plugins)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Reads `!ENV` as MkDocs does. Other tags name Python code, which is not run."""


_Loader.add_constructor("!ENV", construct_env_tag)
_Loader.add_multi_constructor("", lambda *_: None)


def _settings(file: Path) -> dict[str, Any]:
    """A configuration, on top of those that it inherits. MkDocs reads it so too, but takes long to import."""
    settings = yaml.load(file.read_bytes(), Loader=_Loader)
    if not isinstance(settings, dict):
        return {}
    if "INHERIT" not in settings:
        return settings
    return _merged(_settings(Path(os.path.normpath(file.parent / str(settings["INHERIT"])))), settings)


def _merged(inherited: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    """Mappings are merged. Any other value, a list too, replaces the inherited one."""
    both = (key for key in own if isinstance(own[key], dict) and isinstance(inherited.get(key), dict))
    return inherited | own | {key: _merged(inherited[key], own[key]) for key in both}
