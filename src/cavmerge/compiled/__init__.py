"""Use the per-step path as mypyc compiled it, where there is such a build.

docs/architecture.md describes its use. A module that is compiled has to keep these rules:

- Annotations are true, since compiled code checks them. An argument that may be a NumPy number is a plain `float`,
  `SupportsFloat` or `SupportsIndex`.
- A constant is `Final`, `min` and `max` get two floats, and a square is `x * x`. Only these forms become plain C.
- A constant tuple is annotated `Final[tuple[float, ...]]`, or it compiles but fails when it is first read.
- `sum` gets a list of floats. Python 3.12 corrects the rounding of a sum, and mypyc's loop over a generator does not.
- A dataclass that is built at every step writes out its `__init__`, since the generated one is not compiled.
- A public class has `@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)` and is passed to
  `restore_python_behaviour`, since users subclass, copy and pickle it. Even so, they cannot replace one of its fields
  by a property, or add an attribute to an object that is not of their own subclass.
- A class that `SafetyFilter` holds has `@mypyc_attr(serializable=True)`, since it is copied with the filter.
"""
