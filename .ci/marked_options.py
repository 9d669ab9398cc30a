"""Checks that each message in src/ marks the options that it names. See `_marked` in support/fault.hpp."""

import re
import sys
from pathlib import Path

TABLE = Path("src/request/options/option_rows.hpp")
STRING = r'"(?:\\.|[^"\\\n])*"'
# Comments and characters are matched only so that their quotes are not taken for the start of a string.
TOKEN = re.compile(rf"//.*|'\\?.'|((?:{STRING}\s*)*{STRING})(_marked)?")


def main() -> None:
    rows = re.findall(r"""Option\{\s*"([a-z-]+)", (?:0|'(.)')""", TABLE.read_text())
    flags = "|".join(f"--{name}|-{letter}" if letter else f"--{name}" for name, letter in rows)
    bare_flag = re.compile(rf"(?:^|[ (])(?:{flags})(?![\w-])")
    faults = []
    # Only the program shows the help and the messages of src/cli, so they need no marks.
    for path in sorted(set(Path("src").rglob("*.?pp")) - {TABLE, *Path("src/cli").rglob("*")}):
        for literal, suffix in TOKEN.findall(path.read_text()):
            text = "".join(part[1:-1] for part in re.findall(STRING, literal))
            if bare_flag.search(re.sub("`[^`]*`", "", text)) or ("`-" in text and not suffix):
                faults.append(f'{path}: write options as "`--name`"_marked in: {text}')
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main()
