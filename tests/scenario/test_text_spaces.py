"""Settings that were pasted from a web page or a word processor."""

import pytest

from cavmerge import InputError
from cavmerge.scenario.text import read_toml


@pytest.mark.parametrize("line", ["seed =\xa01", "\xa0seed = 1", "seed = 1\u202f"])
def test_a_no_break_space_is_named_as_the_cause(tmp_path, line):
    (tmp_path / "s.toml").write_text(f"{line}\n", "utf-8")
    with pytest.raises(InputError, match="no-break space"):
        read_toml(tmp_path / "s.toml")
