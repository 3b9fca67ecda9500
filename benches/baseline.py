"""The net migration chain in pandas and NumPy: the baseline of benches/scale.js.

    python baseline.py FIRST SECOND OUTPUT

It reads two of CONAPO's municipal workbooks, or two tidy CSV files, and follows Saldo's defaults: the 1/16 formula,
rescaling, and census survival ratios over ten years. Both are mid-year populations without unknown ages. It prints the
seconds taken to reach the result and to write it as well, without Python's start-up or the imports.
"""

import sys
import time

import numpy as np
import pandas as pd
import xlrd  # noqa: F401  (imported here so that pandas does not import it on the clock)
from numpy.typing import NDArray

Counts = NDArray[np.float64]
GROUPS = 21
LAG = 2
AGES = [f"{age}-{age + 4}" for age in range(0, 100, 5)] + ["100+"]


def from_workbook(path: str) -> tuple[pd.Index, Counts]:
    """Regions, and counts by region, sex and five-year group."""
    sheets = pd.read_excel(path, sheet_name=["Hombres", "Mujeres"], header=None, skiprows=7, engine="xlrd")
    rows = [sheet[pd.to_numeric(sheet[0], errors="coerce").notna()] for sheet in sheets.values()]
    counts = np.stack([sheet.iloc[:, 4:26].to_numpy(float) for sheet in rows], axis=1)
    counts[..., 1] += counts[..., 0]
    return pd.Index(rows[0][1]), counts[..., 1:]


def from_tidy(path: str) -> tuple[pd.Index, Counts]:
    kinds = {"region": "category", "sex": pd.CategoricalDtype(["male", "female"]), "age": pd.CategoricalDtype(AGES)}
    table = pd.read_csv(path, usecols=[*kinds, "population"], dtype=kinds)
    counts = np.zeros((len(table["region"].cat.categories), 2, GROUPS))
    counts[tuple(table[column].cat.codes for column in kinds)] = table["population"]
    return table["region"].cat.categories, counts


def smooth(counts: Counts) -> Counts:
    closed, smoothed = counts[..., :-1], counts.copy()
    near, far = closed[..., 1:-3] + closed[..., 3:-1], closed[..., :-4] + closed[..., 4:]
    smoothed[..., 2:-3] = (10 * closed[..., 2:-2] + 4 * near - far) / 16
    smoothed *= counts.sum(-1, keepdims=True) / smoothed.sum(-1, keepdims=True)
    return smoothed


def net_migration(regions: pd.Index, first: Counts, second: Counts) -> pd.DataFrame:
    last = GROUPS - LAG - 1
    first = smooth(first)
    start = np.concatenate([first[..., :last], first[..., last:].sum(-1, keepdims=True)], axis=-1)
    end = smooth(second)[..., LAG:]
    ratio = end.sum(0) / start.sum(0)
    survivors = ratio * start
    by_sex = {"start": start, "survivors": survivors, "end": end, "net_migrants": end - survivors}
    by_sex |= {"forward": end - survivors, "reverse": end / ratio - start}
    columns = {name: np.concatenate([one, one.sum(1, keepdims=True)], axis=1).ravel() for name, one in by_sex.items()}
    size = (columns["start"] + columns["end"]) / 2
    columns["rate"] = columns["net_migrants"] / np.where(size > 0, size, np.nan)
    levels = [regions, ["male", "female", "both"], [*AGES[:last], f"{5 * last}+"]]
    return pd.DataFrame(columns, index=pd.MultiIndex.from_product(levels, names=["region", "sex", "age"]))


def main(first: str, second: str, output: str) -> None:
    began = time.perf_counter()
    read = from_workbook if first.endswith(".xls") else from_tidy
    (regions, earlier), (_, later) = read(first), read(second)
    result = net_migration(regions, earlier, later)
    computed = time.perf_counter()
    result.to_csv(output)
    print(computed - began, time.perf_counter() - began)


if __name__ == "__main__":
    main(*sys.argv[1:])
