"""Times `clausework check --report` on invented beams, columns and flat-slab columns.

python tests/benchmarks/reports.py [MEMBERS] [FORMAT ...]
"""

import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def members(count):
    """Three beams to one column and one flat-slab column. Some of each fail."""
    chance = random.Random(1)
    for number in range(count):
        load, h = chance.uniform(0.3, 1.1), chance.choice([450, 500, 600])
        section = {"b_w": "300 mm", "h": f"{h} mm", "d": f"{h - 50} mm", "phi": "20 mm"}
        if number % 5 < 3:
            steel = {"A_s": "1257 mm^2", "A_sw": "157 mm^2", "s_w": "200 mm"}
            forces = {"M_Ed": f"{load * h * 0.45:.1f} kN*m", "V_Ed": f"{load * 200:.1f} kN"}
            yield {"id": f"B{number}", "kind": "beam", **section, **steel, **forces}
        elif number % 5 == 3:
            forces = {"N_Ed": f"{load * 1200:.0f} kN", "M_Ed": f"{load * 150:.1f} kN*m"}
            yield {"id": f"C{number}", "kind": "column", **section, "A_s": "942 mm^2", "l_0": "4 m", **forces}
        else:
            slab = {"c_1": "350 mm", "c_2": "350 mm", "d_x": "245 mm", "d_y": "231 mm", "rho_x": 0.006, "rho_y": 0.006}
            yield {"id": f"P{number}", "kind": "slab_column", **slab, "V_Ed": f"{load * 600:.0f} kN"}


def measure(*arguments):
    """Seconds on the clock and of the processor, for the whole command. Windows reports no processor time."""
    start, before = time.perf_counter(), os.times()
    ran = subprocess.run([sys.executable, "-m", "clausework", *map(str, arguments)], capture_output=True, check=False)
    if ran.returncode not in (0, 1, 3) or b"Traceback" in ran.stderr:
        sys.exit(ran.stderr.decode())
    after = os.times()
    return time.perf_counter() - start, sum(after[2:4]) - sum(before[2:4]), ran.stdout.decode().splitlines()[-1]


def main(count="200", *formats):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "members.json"
        document = {"defaults": {"f_ck": "35 MPa", "f_yk": "500 MPa"}, "members": list(members(int(count)))}
        file.write_text(json.dumps(document), encoding="utf-8")
        check = ("check", file, "-r", "ec2-2004-no")
        measure(*check, "--format", "csv")  # fills the cache of rulebooks
        for name in formats or ("text", "json", "html", "xlsx", "pdf"):
            report = file.with_name(f"report.{name}")
            clock, processor, counts = measure(*check, *(() if name == "text" else ("--report", report)))
            size = f"{report.stat().st_size / 1e6:5.1f} MB" if report.exists() else counts
            print(f"{name:5} {clock:6.1f} s on the clock {processor:6.1f} s of processor  {size}")


if __name__ == "__main__":
    main(*sys.argv[1:])
