"""The stated limits: a file at one is read, and a file beyond it is refused."""

import pytest

from tests.inputs.reading import assert_refused, problems, read, typed, with_load


def test_file_size():
    text = typed() + "#" * (1_000_000 - len(typed()))
    assert read(text).spans == (144,)
    assert_refused(text + "#", 1, "1 MB")


def test_loads():
    load = "{label: Post, dead: 10 lb, live: 10 lb, roof_live: 10 lb, snow: 10 lb, wind_down: 10 lb, at: 5 ft}"
    assert len(read(with_load(*[load] * 500)).loads) == 500
    assert_refused(with_load(*[load] * 501), 8, "501 entries", "limit of 500")


def test_spans():
    assert len(read(typed(span=[10] * 12)).spans) == 12
    assert_refused(typed(span=[10] * 13), 5, "limit of 12")


def test_plies():
    assert read(typed(plies=12)).plies == read(typed(size="(12) 2x10")).plies == 12
    assert_refused(typed(plies=13), 9, "1 to 12")
    assert_refused(typed(size="(13) 2x10"), 4, "1 to 12")


@pytest.mark.parametrize("opening", ["[", "{a: ", "- "])
def test_nesting(opening):
    assert_refused(f"span:\n  {opening * 100_000}", 2, "limit of 20")


def test_nesting_through_aliases():
    text = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 30))
    assert_refused(text, 19, "limit of 20")


def test_alias_expansion():
    text = "a0: &a0 [x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 10))
    assert_refused(text, 5, "limit of 20,000")


@pytest.mark.parametrize(("key", "most"), [("mark", 60), ("title", 500), ("notes", 20_000)])
def test_texts(key, most):
    assert getattr(read(typed(**{key: "x" * most})), key) == "x" * most
    assert_refused(typed(**{key: "x" * (most + 1)}), 9, f"limit of {most:,}")


@pytest.mark.parametrize("key", ["span", "size", "material", "lateral_support", "deflection", "creep"])
def test_a_message_does_not_repeat_a_huge_value(key):
    (problem,) = problems(typed(**{key: "1 " * 50_000}))
    assert len(problem.message) < 300
