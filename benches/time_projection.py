"""The same as projection.rs, by the NumPy version in ../shared/baseline/projection, from two censuses and a life table."""
import statistics
import sys
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np

sys.path.insert(0, "../shared/baseline/projection")
import projection as baseline
from tables import SEXES, read

RUNS = 31


def main() -> None:
    *censuses, life_table = sys.argv[1:]
    rows = [row | {"date": f"{row['date']}-06-30"} for path in censuses for row in read(path)]
    first, second = baseline.censuses(rows)[1].values()
    columns = [[float(row["Lx"]) for row in read(life_table) if row["sex"] == sex] for sex in SEXES]
    lived = [np.array([column[0] + column[1], *column[2:]]) for column in columns]
    models: dict[str, Callable[[], Any]] = {
        "cohort-change": lambda: baseline.cohort_change(first, second, 30),
        "hamilton-perry": lambda: baseline.hamilton_perry(first, second, 30),
        "components": lambda: baseline.components(first, second, 30, lived),
    }
    for name, project in models.items():
        seconds = statistics.median(timeit.repeat(project, number=1, repeat=RUNS))
        print(f"{name},{seconds},{project()[-1].sum()}")


if __name__ == "__main__":
    main()
