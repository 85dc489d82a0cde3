"""The pages of docs/reference are what the source says today."""

import pytest

import reference


@pytest.mark.parametrize("name", reference.NAMES)
def test_a_page_is_up_to_date(name):
    written = (reference.FOLDER / f"{name}.md").read_text(encoding="utf-8")
    assert written == reference.text_of(name), "run `python tools/reference.py`"
