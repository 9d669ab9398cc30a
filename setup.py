"""Lets pip build the Python module with CMake. The program is built by setup.sh."""

import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
OWN_FOLDER = "build-python"


def version() -> str:
    return re.findall(r"project\(motifgrep VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0]


def header_folders() -> list[str]:
    folders = [sysconfig.get_path("include"), sysconfig.get_path("platinclude")]
    try:
        import pybind11
    except ImportError:
        # The system's headers, such as Debian's pybind11-dev, need no folder named.
        return folders
    return [*folders, pybind11.get_include()]


class BuildWithCMake(build_ext):
    def build_extension(self, extension: Extension) -> None:
        if not shutil.which("cmake"):
            raise SystemExit("motifgrep needs CMake and some libraries to build; see docs/python.md")
        folder = ROOT / (os.environ.get("MOTIFGREP_BUILD_DIR") or OWN_FOLDER)
        options = ["-DMOTIFGREP_PYTHON_INCLUDES=" + ";".join(header_folders()), "--log-level=WARNING"]
        if not (folder / "CMakeCache.txt").exists():
            options += ["-DMOTIFGREP_TESTS=OFF"] + (["-GNinja"] if shutil.which("ninja") else [])
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(len(os.sched_getaffinity(0)))
        subprocess.run(["cmake", "-S", ROOT, "-B", folder, *options], check=True)
        subprocess.run(["cmake", "--build", folder, "--target", "motifgrep_python", "-j", jobs], check=True)
        target = Path(self.get_ext_fullpath(extension.name))
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(folder / "motifgrep_python.so", target)


setup(
    version=version(),
    package_dir={"": "src/python"},
    packages=["motifgrep"],
    package_data={"motifgrep": ["py.typed", "*.pyi"]},
    ext_modules=[Extension("motifgrep._core", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
    options={"build": {"build_base": f"{OWN_FOLDER}/setuptools"}},
)
