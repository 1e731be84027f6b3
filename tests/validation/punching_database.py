"""Laboratory punching tests against the strength that ec2-2004 predicts.

    python tests/validation/punching_database.py punching_siburg.csv

The file is the database of C. Siburg (RWTH Aachen, 2014) as CSV: see docs/validation/punching.md.
"""

import argparse
import csv
import statistics
from pathlib import Path

import clausework

# No safety factor and no eccentricity, so that a test is set against the predicted mean.
SETTINGS = {"gamma_c": 1, "beta": 1}


def member(test):
    sides = {"c_1": f"{test['c1']} mm", "c_2": f"{test['c1'] if test['Stütze'] == 'q' else test['c2']} mm"}
    rho = float(test["rho_l"]) / 100
    return {
        "id": test["Nr"],
        "kind": "slab_column",
        "f_ck": f"{test['fcm,cyl']} MPa",
        "d_x": f"{test['d']} mm",
        "d_y": f"{test['d']} mm",
        "rho_x": rho,
        "rho_y": rho,
        "V_Ed": f"{test['V_test']} MN",
        **({"D_col": f"{test['c1']} mm"} if test["Stütze"] == "k" else sides),
        **SETTINGS,
    }


def summary(title, ratios):
    mean = statistics.mean(ratios)
    variation = statistics.stdev(ratios) / mean
    return (
        f"{title}: {len(ratios)} tests, mean {mean:.4f}, coefficient of variation {variation:.3f}, "
        f"from {min(ratios):.3f} to {max(ratios):.3f}, {sum(ratio < 1 for ratio in ratios)} below 1"
    )


def main():
    parser = argparse.ArgumentParser(description="Punching tests against ec2-2004: v_Ed / v_Rd_c at failure.")
    parser.add_argument("path", type=Path, help="punching_siburg.csv")
    with parser.parse_args().path.open(encoding="utf-8", newline="") as file:
        tests = list(csv.DictReader(file))
    book = clausework.load_rulebook("ec2-2004")
    results = [book.check(member(test), checks=["punching"]) for test in tests]
    ratios = [float(result["v_Ed"] / result["v_Rd_c"]) for result in results]
    covered = [result.checks["punching"].status != "out_of_scope" for result in results]
    print(summary("all", ratios))
    print(
        summary("within the rulebook's scope", [x for x, is_covered in zip(ratios, covered, strict=True) if is_covered])
    )


if __name__ == "__main__":
    main()
