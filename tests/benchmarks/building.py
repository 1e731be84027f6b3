"""An invented building: beams and columns, each with 10 stations in 100 combinations, every row different."""

import numpy as np
import polars as pl

STATIONS, COMBINATIONS = 10, 100


def write_building(folder, count):
    generator = np.random.default_rng(count)
    is_beam = np.arange(count) % 2 == 0

    def by_kind(beam, column):
        return pl.Series(np.where(is_beam, beam, column), nan_to_null=True)

    h, steel, blank = generator.choice([500.0, 600, 700], count), generator.uniform(1200, 2400, count), np.nan
    members = pl.DataFrame(
        {
            "id": [f"{'B' if beam else 'C'}{number}" for number, beam in enumerate(is_beam)],
            "kind": np.where(is_beam, "beam", "column"),
            "f_ck [MPa]": generator.choice([30, 35, 45], count),
            "b_w [mm]": by_kind(350.0, 450.0),
            "h [mm]": h,
            "d [mm]": by_kind(blank, h - 55),
            "A_s [mm^2]": by_kind(blank, steel),
            "A_s_top [mm^2]": by_kind(steel * 0.9, blank),
            "A_s_bot [mm^2]": by_kind(steel, blank),
            "phi [mm]": 20,
            "s_bar [mm]": 80,
            "c_nom [mm]": 35,
            "phi_w [mm]": 10,
            "A_sw [mm^2]": 157,
            "s_w [mm]": 150,
            "exposure_class": "XC1",
            "l_0 [mm]": by_kind(blank, generator.uniform(2500, 5000, count)),
        }
    )
    member = np.repeat(np.arange(count), STATIONS * COMBINATIONS)
    rows = np.arange(member.size)

    def force(beam, column):
        return np.where(is_beam[member], generator.uniform(*beam, rows.size), generator.uniform(*column, rows.size))

    forces = pl.DataFrame(
        {
            "member": members["id"].gather(member),
            "case": pl.Series([f"ULS{n + 1}" for n in range(COMBINATIONS)]).gather(rows // STATIONS % COMBINATIONS),
            "x [m]": rows % STATIONS * 0.6,
            "N_Ed [kN]": force((-30, 60), (500, 2500)),
            "V_Ed [kN]": force((-250, 250), (-80, 80)),
            "M_Ed [kN*m]": force((-260, 300), (-180, 180)),
            "M_Ed_b [kN*m]": force((0, 0), (-70, 70)),
        }
    )
    members.write_csv(folder / "members.csv")
    forces.write_csv(folder / "forces.csv", float_precision=2)
    return folder / "members.csv", folder / "forces.csv"
