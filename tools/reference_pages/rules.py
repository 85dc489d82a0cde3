"""The page of the safety filter's rules."""

from cavmerge.control.safety import rules
from reference_pages import definitions, parse, table

_INTRODUCTION = """# Rules of the safety filter

When the filter changes a command, it names the rule: in `limited_by` for an acceleration, and in `refused_by` for a
lane change. The window, the tracks and `explain` show the same names. [The method](../method.md) says what is proved.
"""


def page() -> str:
    rows = [(f"`{name}`", kind, rules.RULES[name]) for kind, names in rules.KINDS.items() for name in names]
    kinds = definitions(parse(rules.__name__))["KINDS"].text
    return "\n\n".join([_INTRODUCTION.strip(), table(["rule", "kind", "what it keeps"], rows), kinds])
