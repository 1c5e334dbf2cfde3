"""Compile the hot modules with mypyc. Everything else about the build is in pyproject.toml."""

import os
import re
import runpy
import shutil
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from setuptools import Distribution, Extension, setup
from setuptools.command.bdist_wheel import bdist_wheel
from setuptools.command.build_ext import build_ext
from setuptools.errors import CCompilerError, ExecError, PlatformError

# What is compiled: every module of these folders but those in INTERPRETED, and those in COMPILED.
FOLDERS = ["control", "policy"]
INTERPRETED = [
    "control/advising.py",
    "control/monitoring/counts.py",
    "policy/advice.py",
    "policy/long_horizon/milp.py",
]
COMPILED = [
    "junctions/network.py",
    "pointmass/approach.py",
    "pointmass/conditions.py",
    "pointmass/crossing.py",
    "pointmass/drivers.py",
    "pointmass/outsiders.py",
    "pointmass/self_organisation.py",
    "pointmass/settling_order.py",
    "pointmass/vehicles.py",
    "pointmass/world.py",
]

PURE = os.environ.get("SUMO_COOP_PURE") == "1"
OPTIMISATION = os.environ.get("MYPYC_OPT_LEVEL", "2")
# Only the compiled modules must type-check, and alike with or without the dependencies installed.
MYPY_OPTIONS = ["--config-file=", "--follow-imports=silent", "--ignore-missing-imports", "--no-site-packages"]

PACKAGE = Path("sumo_coop")
BUILD = runpy.run_path(str(PACKAGE / "_build.py"))
CACHE = Path("build", f"mypyc{EXTENSION_SUFFIXES[0]}.d")  # lets a wheel and an editable install share one compilation


def modules() -> list[str]:
    """The files to compile, relative to the package."""
    files = [file for folder in FOLDERS for file in (PACKAGE / folder).rglob("*.py") if file.stem != "__init__"]
    return sorted({*(file.relative_to(PACKAGE).as_posix() for file in files), *COMPILED} - {*INTERPRETED})


def with_imports(names: list[str]) -> list[str]:
    """These files and the package's files that they import, whose constants and types mypyc builds in."""
    found = list(names)
    for name in found:
        text = (PACKAGE / name).read_text(encoding="utf-8")
        for module, parts in re.findall(r"^\s*(?:from|import) sumo_coop(\S*)(?: import (.+))?", text, re.MULTILINE):
            imported = [module, *(f"{module}.{part}" for part in parts.split(", "))]
            files = (f"{dotted.replace('.', '/').lstrip('/')}.py" for dotted in imported)
            found += [file for file in files if file not in found and (PACKAGE / file).is_file()]
    return sorted(found)


def build(extensions: list[Extension], folder: str) -> None:
    builder = build_ext(Distribution({"ext_modules": extensions}))
    builder.build_lib, builder.build_temp = str(CACHE / folder), str(CACHE / "temp")
    builder.ensure_finalized()
    builder.run()


def compile_into_cache() -> None:
    """Leave current extensions, and the record of their sources, in the cache's `lib` folder."""
    sources = BUILD["fingerprint"](with_imports(modules()))
    key = f"{sources}{OPTIMISATION}\n{BUILD['fingerprint'](['../setup.py', '../pyproject.toml'])}{modules()}"
    if (CACHE / "key").exists() and (CACHE / "key").read_text(encoding="utf-8") == key:
        return
    shutil.rmtree(CACHE, ignore_errors=True)
    CACHE.mkdir(parents=True)
    (CACHE / "probe.c").write_text("#include <Python.h>\nPyMODINIT_FUNC PyInit_probe(void) { return NULL; }\n")
    build([Extension("probe", [str(CACHE / "probe.c")])], "probe")  # without a compiler, fail before mypyc's slow work
    from mypyc.build import mypycify

    extensions = mypycify(
        [*MYPY_OPTIONS, f"--cache-dir={os.devnull}", *(str(PACKAGE / name) for name in modules())],
        opt_level=OPTIMISATION,
        debug_level="0",
        group_name=BUILD["GROUP"],
        target_dir=str(CACHE / "c"),
    )
    if sys.platform != "win32":
        for extension in extensions:
            # A fused multiply-add rounds differently from Python, and a newer compiler's warning is no failure.
            extension.extra_compile_args = [*extension.extra_compile_args, "-ffp-contract=off", "-Wno-error"]
            extension.extra_compile_args.append("-fvisibility=hidden")  # so that functions call each other directly
    build(extensions, "lib")
    (CACHE / "lib" / PACKAGE / BUILD["RECORD"]).write_text(sources, encoding="utf-8")
    (CACHE / "key").write_text(key, encoding="utf-8")


class Compile(build_ext):
    """Put the extensions beside the sources, or none if there is no working C compiler."""

    def run(self) -> None:
        target = PACKAGE if self.inplace else self.build_lib / PACKAGE
        for earlier in [target / BUILD["RECORD"], *target.rglob(f"*{EXTENSION_SUFFIXES[0]}")]:
            earlier.unlink(missing_ok=True)
        if PURE:
            return
        try:
            compile_into_cache()
        except (CCompilerError, ExecError, PlatformError) as error:
            self.warn(f"installing pure Python, which is slower, as the C compiler failed: {error}")
        else:
            shutil.copytree(CACHE / "lib" / PACKAGE, target, dirs_exist_ok=True)


class Wheel(bdist_wheel):
    """A wheel for any Python 3: one that cannot load the extensions runs the sources."""

    def get_tag(self) -> tuple[str, str, str]:
        return "py3", "none", "any" if PURE else super().get_tag()[2]


class WithExtensions(Distribution):
    """The extensions are listed only once `Compile` runs, as mypyc needs a while to list them."""

    def has_ext_modules(self) -> bool:
        return True


setup(distclass=WithExtensions, cmdclass={"build_ext": Compile, "bdist_wheel": Wheel})
