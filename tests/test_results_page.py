"""docs/results.md is what `tools/results.py` writes, and the README quotes only its figures."""

import re
from string import Template

import results
from support import ROOT


def words(text):
    return " ".join(text.split())


def test_the_page_has_the_text_of_its_template():
    template = Template(results.TEMPLATE.read_text("utf-8"))
    blanks = template.substitute(dict.fromkeys(template.get_identifiers(), "\0"))
    pattern = ".+?".join(map(re.escape, words(blanks).split("\0")))
    assert re.fullmatch(pattern, words(results.PAGE.read_text("utf-8")))


def test_the_readme_quotes_only_figures_of_the_page():
    headlines = (ROOT / "README.md").read_text("utf-8").split("## Headline results")[1].split("\n## ")[0]
    figure = r"\d+\.\d+|\d{3,}"
    quoted = set(re.findall(figure, headlines.replace(",", "")))
    assert len(quoted) > 5 and quoted <= set(re.findall(figure, results.PAGE.read_text("utf-8")))
