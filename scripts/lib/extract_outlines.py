"""Extracts the regions' outlines from Natural Earth in cartopy_offlinedata. `scripts/extract-outlines` runs it."""

import hashlib
import io
import json
import math
import re
import sys
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import shapefile
import shapely
from outline_edits import CITIES, CITY_RADIUS, FRAMES, GROUPS, INSETS, LEFT_OUT, NAMES, REGROUPED, SIDES
from shapely import affinity

PACKAGE = "conda-meta/cartopy_offlinedata-0.25.0-pyhd8ed1ab_0.json"
PACKAGE_SHA256 = "1d9845b50c5290855e429f551c03f466b5a7c3cb25a5d8442afeb726975afc9c"
SOURCE = "share/cartopy/shapefiles/natural_earth/cultural/ne_10m_admin_1_states_provinces_lakes"
SOURCE_SHA256 = "82e9edf19ad8286220b026f34ec26d707bcabd4792c04325c89514810feb740e"
NAME_COLUMNS = ("name", "name_en", "name_es", "name_pt", "name_alt", "gn_name", "woe_name")

STEPS_ACROSS = 2000
MOST_BYTES = 40_000
# In steps: the finest detail, the side of the smallest islet, and the width that a tiny island region is given.
DETAIL, ISLET, SMALLEST = 13, 7, 24

LEVEL_WORDS = {"comarca", "de", "del", "departamento", "estado", "la", "province", "provincia", "region"}

Record = dict[str, str]


@dataclass
class Region:
    names: list[str]
    aliases: list[str]  # Natural Earth's, which give way to any region's `names`.
    shape: shapely.Geometry


def folded(name: str) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFKD", name.casefold()) if not unicodedata.combining(c))
    return " ".join(re.findall(r"\w+", letters))


def bare(name: str) -> str:
    return " ".join(word for word in folded(name).split() if word not in LEVEL_WORDS)


def is_latin(name: str) -> bool:
    """Also false for the names that were read in the wrong encoding."""
    return all(c in " .,'’‘`ʻ-–/()&0123456789" or unicodedata.name(c, "").startswith("LATIN") for c in name)


def aliases(record: Record) -> list[str]:
    found = (" ".join(name.split()) for column in NAME_COLUMNS for name in record[column].split("|"))
    return [name for name in found if bare(name) and is_latin(name)]


def spellings(layer: list[Region]) -> Iterator[str]:
    """An alias that could mean two regions would colour the wrong one."""
    named, called = defaultdict(set), defaultdict(set)
    for at, region in enumerate(layer):
        for name in region.names:
            named[bare(name)].add(at)
        for name in region.aliases:
            called[bare(name)].add(at)
    for at, region in enumerate(layer):
        kept: dict[str, str] = {}
        for name in region.names + region.aliases:
            if not kept or (named[bare(name)] or called[bare(name)]) == {at}:
                kept.setdefault(folded(name), name)
        yield "|".join(kept.values())


def polygons(shape: shapely.Geometry) -> list[shapely.Polygon]:
    """The largest first."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return sorted((part for part in parts if isinstance(part, shapely.Polygon)), key=lambda part: -part.area)


def extent(shapes: list[shapely.Geometry]) -> float:
    west, south, east, north = shapely.total_bounds(shapes)
    return float(max(east - west, north - south))


def unwrapped(shape: shapely.Geometry, side: int) -> shapely.Geometry:
    parts = [
        affinity.translate(part, 360 * side) if part.centroid.x * side < 0 else part
        for part in polygons(shapely.make_valid(shape))
    ]
    # The grid closes the seam at the antimeridian.
    return shapely.union_all(parts, grid_size=1e-6)


def move_insets(code: str, records: list[Record], shapes: list[shapely.Geometry]) -> None:
    for at, record in enumerate(records):
        if record["name"] in FRAMES:
            shapes[at] = shapes[at].intersection(shapely.box(*FRAMES[record["name"]]))
    for names, (scale, x, y) in INSETS.get(code, {}).items():
        moved = [[record["name"] for record in records].index(name) for name in names.split("|")]
        centre = shapely.box(*shapely.total_bounds([shapes[at] for at in moved])).centroid
        # A degree of longitude has another length at the new latitude.
        stretch = math.cos(math.radians(centre.y)) / math.cos(math.radians(y))
        for at in moved:
            scaled = affinity.scale(shapes[at], scale * stretch, scale, origin=centre)
            shapes[at] = affinity.translate(scaled, x - centre.x, y - centre.y)


def without_far_islets(shapes: list[shapely.Geometry]) -> list[shapely.Geometry]:
    regions = [polygons(shape) for shape in shapes]
    large = sum(shape.area for shape in shapes) / 1000
    main = [part for parts in regions for part in parts if part is parts[0] or part.area > large]
    frame = shapely.box(*shapely.total_bounds(main)).buffer(extent(main) / 12, join_style="mitre")
    return [shapely.MultiPolygon([part for part in parts if part.intersects(frame)]) for parts in regions]


def dissolved(regions: list[Region]) -> list[Region]:
    """One region for each first name."""
    groups = defaultdict(list)
    for region in regions:
        groups[folded(region.names[0])].append(region)
    return [
        Region(group[0].names, group[0].aliases if len(group) == 1 else [], shapely.union_all([r.shape for r in group]))
        for _, group in sorted(groups.items())
    ]


def group(code: str, record: Record, unit: Region) -> list[str]:
    # Outside England, the column cuts the United Kingdom's countries into pieces that are no longer used.
    column = "geonunit" if code == "GB" and record["geonunit"] != "England" else "region"
    value = REGROUPED.get(record["name"], record[column])
    if not value:
        return unit.names
    names = GROUPS[code].get(value, value).split("|")
    return names + [piece for name in names if "(" in name for piece in name.rstrip(")").split(" (")]


def layers(code: str, records: list[Record], shapes: list[shapely.Geometry]) -> Iterator[list[Region]]:
    table = NAMES.get(code, {})
    if unknown := set(table) - {record[column] for record in records for column in ("name", "adm1_code")}:
        sys.exit(f"{code} has no {unknown}.")
    units = [
        Region(table[own["adm1_code"]].split("|"), [], shape)
        if own["adm1_code"] in table
        else Region(table.get(own["name"], own["name"]).split("|"), aliases(own), shape)
        for own, shape in zip(records, shapes)
    ]
    yield dissolved(units)
    if code in GROUPS:
        yield dissolved([Region(group(code, own, unit), unit.aliases, unit.shape) for own, unit in zip(records, units)])
    if code == "GB":
        yield dissolved([Region([own["geonunit"]], [], shape) for own, shape in zip(records, shapes)])


def visible(layer: list[Region], step: float) -> Iterator[shapely.Geometry]:
    smallest = (ISLET * step) ** 2
    everything = shapely.STRtree([region.shape for region in layer])

    def borders(part: shapely.Geometry, at: int) -> bool:
        return any(other != at for other in everything.query(part, "intersects"))

    def stays(ring: shapely.LinearRing, at: int) -> bool:
        """Without a small ring that borders another region, the map would show a gap."""
        return shapely.Polygon(ring).area > smallest or borders(ring, at)

    for at, region in enumerate(layer):
        parts = polygons(region.shape)
        if not borders(parts[0], at) and (width := extent(parts[:1])) < SMALLEST * step:
            parts[0] = affinity.scale(parts[0], SMALLEST * step / width, SMALLEST * step / width)
        yield shapely.MultiPolygon([
            (part.exterior, [hole for hole in part.interiors if stays(hole, at)])
            for part in parts
            if part is parts[0] or stays(part.exterior, at)
        ])


def simplified(names: list[str], layer: list[shapely.Geometry], detail: int, step: float) -> list[shapely.Geometry]:
    shapes = list(shapely.coverage_simplify(layer, detail * step))
    for at, name in enumerate(names):
        if name.split("|")[0] in CITIES:
            disc = shapes[at].union(shapes[at].centroid.buffer(CITY_RADIUS * step, quad_segs=3))
            shapes = [shape.difference(disc) if shape.intersects(disc) else shape for shape in shapes]
            shapes[at] = disc
    return shapes


def rings(shape: shapely.Geometry, step: float) -> list[str]:
    found = []
    for ring in shapely.get_rings(polygons(shape)):
        closed = [(round(x / step), round(y / step)) for x, y in ring.coords]
        points = [point for point, following in pairwise(closed) if point != following]
        if len(points) >= 3 and shapely.Polygon(points).area > 0:
            moves = [points[0], *((x - x0, y - y0) for (x0, y0), (x, y) in pairwise(points))]
            found.append(" ".join(f"{x} {y}" for x, y in moves))
    inside = shape.representative_point()
    return found or [f"{round(inside.x / step) - 2} {round(inside.y / step)} 2 2 2 -2 -2 -2"]


def outlines(code: str, features: list[tuple[Record, shapely.Geometry]]) -> str:
    if len(features) < 2:
        return ""
    records = [record for record, _ in features]
    shapes = [unwrapped(shape, SIDES.get(code, 0)) for _, shape in features]
    move_insets(code, records, shapes)
    shapes = without_far_islets(shapes)
    step = float(f"{extent(shapes) / STEPS_ACROSS:.2g}")
    drawn = [(list(spellings(layer)), list(visible(layer, step))) for layer in layers(code, records, shapes)]
    for detail in range(DETAIL, 10 * DETAIL):
        text = f"{step:f}".rstrip("0") + "\n" + "\n".join(
            "".join(
                "\t".join([name, *rings(shape, step)]) + "\n"
                for name, shape in zip(names, simplified(names, layer, detail, step))
            )
            for names, layer in drawn
        )
        if len(text.encode()) <= MOST_BYTES:
            return text
    sys.exit(f"{code} does not fit in {MOST_BYTES} bytes.")


def main(package: Path) -> None:
    shp, dbf = ((package / f"{SOURCE}.{ending}").read_bytes() for ending in ("shp", "dbf"))
    hashes = json.loads((package / PACKAGE).read_bytes())["sha256"], hashlib.sha256(shp + dbf).hexdigest()
    if hashes != (PACKAGE_SHA256, SOURCE_SHA256):
        sys.exit(f"{package} is not the pinned package.")
    countries = defaultdict(list)
    for feature in shapefile.Reader(shp=io.BytesIO(shp), dbf=io.BytesIO(dbf)).iterShapeRecords():
        record = feature.record.as_dict()
        # Crimea and Sevastopol go where ISO 3166-2 and places.txt have them.
        code = "UA" if record["iso_3166_2"].startswith("UA-") else record["iso_a2"]
        if record["name"] and record["name"] not in LEFT_OUT:
            countries[code].append((record, shapely.geometry.shape(feature.shape)))
    Path("atlas/outlines").mkdir(exist_ok=True)
    for line in Path("atlas/countries.txt").read_text(encoding="utf-8").splitlines():
        code = line[:2]
        Path(f"atlas/outlines/{code}.txt").write_text(outlines(code, countries[code]), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
