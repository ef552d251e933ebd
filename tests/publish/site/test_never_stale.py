"""Whatever a live plugin keeps between builds, its site is that of a cold build."""

import random

import pytest
import yaml
from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig

from tests.support import sites
from tests.support.beams import GLULAM, write


def built(folder, site):
    """A build as `mkdocs serve` makes it, with the plugins that MkDocs keeps alive."""
    config = load_config(str(folder / "mkdocs.yml"), site_dir=str(site))
    config.plugins.on_startup(command="serve", dirty=False)
    build(config, serve_url="http://127.0.0.1/")
    kinds = (".html", ".json", ".csv", ".css")
    files = {path.relative_to(site): path.read_bytes() for path in site.rglob("*") if path.suffix in kinds}
    return config.plugins["beambook"], files


def edits(folder, rng):
    """Each function makes one kind of change."""
    beams = folder / "beams"

    def any_beam():
        return rng.choice(sorted(beams.rglob("b*.yaml")))

    def new_name():
        return f"{rng.choice(['', 'roof/', 'floor/'])}b{rng.randrange(1000)}.yaml"

    def keys():
        loads = [{"dead": f"{rng.randrange(50, 400)} plf"}]
        return rng.choice([{"species": None}, GLULAM]) | {"mark": f"B{rng.randrange(99)}", "loads": loads}

    def link():
        carried = any_beam().relative_to(beams).with_suffix("").as_posix()
        write(beams, {new_name(): {"loads": [{"reaction": carried, "support": 1, "at": 5}]}})

    def rename():
        old, new = any_beam(), beams / new_name()
        new.parent.mkdir(exist_ok=True)
        old.rename(new)

    def reload():
        beam = any_beam()
        beam.write_text(beam.read_text().replace("dead: ", "dead: 1"))

    def configure():
        change = {
            "use_directory_urls": not (config := yaml.safe_load((folder / "mkdocs.yml").read_text())).get(
                "use_directory_urls", True
            ),
            "markdown_extensions": [{"toc": {"permalink": str(rng.random())}}],
        }
        write(folder, {"mkdocs.yml": yaml.safe_dump(config | change)})

    return [
        lambda: write(beams, {new_name(): keys()}),
        lambda: write(beams, {any_beam(): keys()}),
        lambda: write(beams, {any_beam(): "span: [\n"}),
        lambda: any_beam().unlink(),
        lambda: write(beams, {"_defaults.yaml": f"species: Hem-Fir\nload_duration: 1.{rng.randrange(10, 60)}\n"}),
        lambda: write(beams, {"roof/_defaults.yaml": f"deflection: {{live: {rng.randrange(200, 600)}}}\n"}),
        lambda: write(beams, {"_project.yaml": f"job: '{rng.random()}'\nfirm: {{logo: logo.svg}}\n"}),
        lambda: write(beams, {"logo.svg": f"<svg width='{rng.random()}'/>"}),
        lambda: write(folder, {f"docs/note{rng.randrange(99)}.md": f"# Note {rng.random()}\n"}),
        link,
        link,
        rename,
        reload,
        reload,
        configure,
    ]


@pytest.mark.parametrize(
    ("seed", "most"), [(3, 4), *(pytest.param(seed, None, marks=pytest.mark.slow) for seed in (1, 2))]
)
def test_after_each_edit_the_site_equals_a_cold_build(tmp_path, monkeypatch, seed, most):
    files = {
        "_defaults.yaml": "species: Douglas Fir-Larch\n",
        "roof/b1.yaml": {"species": None},
        "floor/b2.yaml": {"loads": [{"reaction": "roof/b1", "support": 2, "at": 3}]},
        "b3.yaml": {"loads": [{"reaction": "floor/b2", "support": 1, "at": 3}]},
    }
    rng, folder = random.Random(seed), sites.project(tmp_path / "job", files)
    changes = edits(folder, rng)
    first, before = built(folder, tmp_path / "live")
    changed = 0
    changes = rng.sample(changes, len(changes))[:most]
    for change in changes:
        change()
        plugin, live = built(folder, tmp_path / "live")
        with monkeypatch.context() as patch:
            patch.setattr(MkDocsConfig.__dict__["plugins"], "plugin_cache", {})
            other, cold = built(folder, tmp_path / "cold")
        assert plugin is first and other is not first
        assert [path for path in live.keys() | cold.keys() if live.get(path) != cold.get(path)] == []
        changed, before = changed + (live != before), live
    assert changed > len(changes) / 2
