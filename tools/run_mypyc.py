"""Compile a copy of the package with mypyc. tools/compile.py runs this in a Python that has mypy and setuptools.

Usage, from the folder that holds the copy: run_mypyc.py OUT GROUP SOURCE...
"""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from mypyc.build import mypycify
from setuptools import setup
from setuptools.command.build_ext import build_ext

# The dependencies are absent in a wheel's build, so they are never looked at, and every build is the same.
MYPY = ["--config-file=", "--no-site-packages", "--ignore-missing-imports", "--follow-imports=silent"]
OPTIMISATION = "2"
# A fused multiply-add, or x * x in place of pow(x, 2), would round differently from Python.
EXACT = {"unix": ["-ffp-contract=off", "-fno-builtin-pow"], "msvc": ["/fp:precise"]}
# Otherwise each call from one compiled function to another goes through the loader's table, and none is inlined.
DIRECT_CALLS = {"unix": ["-fvisibility=hidden"]}
MAX_JOBS = 4


class ParallelBuild(build_ext):  # type: ignore[misc]
    """Compiles the one large library in several parts at once, where setuptools would take its files in turn."""

    def build_extensions(self) -> None:
        library, *shims = self.extensions
        flags = [flag for flag in library.extra_compile_args if flag != "-Werror"]
        kind = self.compiler.compiler_type
        library.extra_compile_args = flags + EXACT.get(kind, []) + DIRECT_CALLS.get(kind, [])
        jobs = min(MAX_JOBS, os.cpu_count() or 1)
        modules = [source for source in library.sources if Path(source).name.startswith("__native")]
        runtime = [source for source in library.sources if source not in modules]
        self._compile(library, runtime.pop())  # The first call sets a compiler up, and is not safe in threads.
        with ThreadPoolExecutor(jobs) as pool:
            work = [pool.submit(self._compile, library, source) for source in (*_joined(modules, jobs), *runtime)]
            work += [pool.submit(self.build_extension, shim) for shim in shims]
            for job in work:
                job.result()
        library.sources = []
        self.build_extension(library)

    def _compile(self, library: Any, source: str) -> None:
        options = {"include_dirs": library.include_dirs, "extra_postargs": library.extra_compile_args}
        library.extra_objects.extend(self.compiler.compile([source], self.build_temp, **options))


def _joined(sources: list[str], count: int) -> list[str]:
    """Return `count` C files that include the sources in equal shares, so that the headers are read less often."""
    by_size = sorted(sources, key=os.path.getsize)
    parts = [Path(f"part{index}.c") for index in range(count)]
    for index, part in enumerate(parts):
        part.write_text("".join(f'#include "{Path(source).as_posix()}"\n' for source in by_size[index::count]))
    return list(map(str, parts))


def main(out: str, group: str, *sources: str) -> None:
    extensions = mypycify([*MYPY, *sources], opt_level=OPTIMISATION, debug_level="0", multi_file=True, group_name=group)
    arguments = ["--quiet", "build_ext", "--build-lib", out]
    setup(name=group, packages=[], ext_modules=extensions, cmdclass={"build_ext": ParallelBuild}, script_args=arguments)


if __name__ == "__main__":
    main(*sys.argv[1:])
