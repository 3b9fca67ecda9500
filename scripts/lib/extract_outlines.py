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

# The side of the antimeridian on which a country is drawn.
SIDES = {"FJ": 1, "NZ": 1, "RU": 1, "US": -1}
# Far off, and not regions of the first level.
LEFT_OUT = {
    "Antipodes Islands", "Ashmore and Cartier Islands", "Auckland Islands", "Bouvet Island", "Campbell Islands",
    "Kermadec Islands", "Lord Howe Island", "Macquarie Island", "Paracel Islands", "Redonda", "The Snares",
    "Three Kings Islands",
}
# Regions that move together: their scale, and the longitude and latitude of their new centre.
INSETS: dict[str, dict[str, tuple[float, float, float]]] = {
    "CO": {"San Andrés y Providencia": (7, -78.0, 11.3)},
    "EC": {"Galápagos": (0.6, -82.3, 0.5)},
    "ES": {"Santa Cruz de Tenerife|Las Palmas": (1, 2.0, 35.9)},
    "FJ": {"Rotuma": (1, 177.2, -16.3)},
    "FR": {
        "Guadeloupe": (1, -5.0, 46.7), "Martinique": (1, -3.2, 46.3), "Guyane française": (0.35, -4.7, 44.9),
        "La Réunion": (1, -4.9, 43.2), "Mayotte": (1.5, -3.2, 43.2),
    },
    "GQ": {"Annobón": (2, 8.6, 1.3)},
    "MU": {"Rodrigues": (1, 58.0, -20.05), "Agaléga": (1, 58.0, -20.35)},
    "NL": {"Bonaire": (1, 3.7, 52.75), "St. Eustatius": (2, 4.0, 53.25), "Saba": (2, 3.55, 53.3)},
    "NO": {"Svalbard": (0.5, 24.0, 61.5)},
    "NZ": {"Chatham Islands Territory": (1, 177.0, -44.0)},
    "PT": {"Azores": (0.5, -11.6, 40.3), "Madeira": (1, -11.0, 38.0)},
    "SC": {"Outer Islands": (0.4, 55.8, -4.7)},
    "US": {"Alaska": (0.35, -117.5, 26.5), "Hawaii": (1, -105.5, 25.0)},
}
# These keep only what lies between the longitudes and latitudes given.
FRAMES = {
    "Hawaii": (-161, 18, -154, 23), "Madeira": (-18, 32, -16, 34), "Nordland": (0, 60, 30, 75),
    "Outer Islands": (46, -9.6, 46.7, -9), "San Andrés y Providencia": (-82, 12, -81.5, 13),
}
# These would be under a pixel or two wide, so each becomes a disc of this radius in steps, cut out of its neighbours.
CITIES, CITY_RADIUS = {"Callao", "Ceuta", "Ciudad Autónoma de Buenos Aires", "District of Columbia", "Melilla"}, 14

# Names as the offices write them. The first is shown, and regions that share it merge. The key is Natural Earth's name,
# or its code where it has misnamed the region, whose other names are then dropped too.
NAMES = {
    "AF": {"AFG-1753": "Daykundi", "AFG-1769": "Panjshir"},
    "AO": {"Cuando Cubango": "Cuando Cubango|Kuando Kubango"},
    "AR": {
        "Ciudad de Buenos Aires": "Ciudad Autónoma de Buenos Aires|CABA",
        "Tierra del Fuego": "Tierra del Fuego|Tierra del Fuego, Antártida e Islas del Atlántico Sur",
    },
    "AZ": {"AZE-1735": "Laçın"},
    "BE": {
        "Antwerp": "Antwerpen|Anvers", "Brussels": "Bruxelles|Brussel", "East Flanders": "Oost-Vlaanderen",
        "Flemish Brabant": "Vlaams-Brabant", "Liege": "Liège", "Walloon Brabant": "Brabant wallon",
        "West Flanders": "West-Vlaanderen",
    },
    "BO": {"El Beni": "Beni"},
    "CL": {
        "Aisén del General Carlos Ibáñez del Campo": "Aysén|Aysén del General Carlos Ibáñez del Campo"
        "|Aysén del Gral. Carlos Ibáñez del Campo|Aysén del Gral. Ibáñez del Campo",
        "Bío-Bío": "Biobío|Bío Bío",
        "Libertador General Bernardo O'Higgins": "O'Higgins|Libertador Bernardo O'Higgins"
        "|Libertador Gral. Bernardo O'Higgins",
        "Magallanes y Antártica Chilena": "Magallanes",
        "Región Metropolitana de Santiago": "Metropolitana de Santiago|Metropolitana",
    },
    "CO": {
        "Bogota": "Bogotá, D.C.|Bogotá|Bogotá DC|Bogotá, Distrito Capital|Santafé de Bogotá, D.C.",
        "San Andrés y Providencia": "San Andrés y Providencia|San Andrés|San Andrés, Providencia y Santa Catalina"
        "|Archipiélago de San Andrés, Providencia y Santa Catalina",
    },
    "CU": {"Ciudad de la Habana": "La Habana"},
    "DO": {"Bahoruco": "Baoruco", "El Seybo": "El Seibo", "Hermanas": "Hermanas Mirabal|Salcedo",
           "La Estrelleta": "Elías Piña"},
    "EC": {
        # Natural Earth has these two the wrong way round.
        "ECU-1289": "Tungurahua", "ECU-1290": "Napo",
        "Bolivar": "Bolívar", "Los Rios": "Los Ríos", "Manabi": "Manabí", "Sucumbios": "Sucumbíos",
        "Santo Domingo de los Tsáchilas": "Santo Domingo de los Tsáchilas|Santo Domingo",
    },
    "ER": {"ERI-1561": "Maekel", "ERI-1562": "Semenawi Keyih Bahri|Northern Red Sea", "ERI-1563": "Anseba",
           "ERI-1564": "Debub"},
    "ES": {
        "Alicante": "Alicante|Alicante/Alacant|Alacant", "Álava": "Álava|Araba/Álava|Araba",
        "Baleares": "Illes Balears|Balears, Illes", "Castellón": "Castellón|Castellón/Castelló|Castelló",
        "Gerona": "Girona", "La Coruña": "A Coruña|Coruña, A", "La Rioja": "La Rioja|Rioja, La",
        "Las Palmas": "Las Palmas|Palmas, Las", "Lérida": "Lleida", "Orense": "Ourense",
        "Valencia": "Valencia|Valencia/València",
    },
    "FR": {"Guyane française": "Guyane", "Haute-Rhin": "Haut-Rhin", "Seien-et-Marne": "Seine-et-Marne"},
    "GB": {"City": "City of London", "GBR-2108": "Wirral", "North Ayshire": "North Ayrshire",
           "Perthshire and Kinross": "Perth and Kinross"},
    "GT": {"Quezaltenango": "Quetzaltenango"},
    "GW": {"Bissau": "Bissau|Sector Autónomo de Bissau|SAB", "Bolama": "Bolama|Bolama/Bijagós"},
    "GY": {
        "GUY-671": "East Berbice-Corentyne", "GUY-673": "Upper Demerara-Berbice",
        "GUY-674": "Upper Takutu-Upper Essequibo", "GUY-676": "Cuyuni-Mazaruni", "GUY-677": "Demerara-Mahaica",
        "GUY-678": "Essequibo Islands-West Demerara", "GUY-679": "Mahaica-Berbice", "GUY-680": "Pomeroon-Supenaam",
    },
    "HR": {"HRV-1604": "Požeško-Slavonska|Požega-Slavonia"},
    "IT": {"Aoste": "Aosta|Valle d'Aosta", "Bozen": "Bolzano|Bolzano/Bozen", "Crotene": "Crotone",
           "Oristrano": "Oristano", "Turin": "Torino"},
    "MW": {"MWI-1194": "Karonga"},
    "MX": {
        "Coahuila": "Coahuila|Coahuila de Zaragoza", "Distrito Federal": "Ciudad de México|CDMX",
        "Michoacán": "Michoacán|Michoacán de Ocampo", "Querétaro": "Querétaro|Querétaro de Arteaga",
        "Veracruz": "Veracruz|Veracruz de Ignacio de la Llave|Veracruz-Llave",
    },
    "MZ": {"MOZ-1927": "Maputo|Maputo Província", "MOZ-5854": "Cidade de Maputo|Maputo Cidade|Maputo City",
           "Zambezia": "Zambézia"},
    "NI": {
        "Atlántico Norte": "Costa Caribe Norte|Región Autónoma de la Costa Caribe Norte|RACCN|RAAN",
        "Atlántico Sur": "Costa Caribe Sur|Región Autónoma de la Costa Caribe Sur|RACCS|RAAS",
        "Rio San Juan": "Río San Juan",
    },
    "PA": {
        "Emberá": "Emberá|Comarca Emberá", "Kuna Yala": "Guna Yala|Comarca Guna Yala|Comarca Kuna Yala",
        "Ngöbe Buglé": "Ngäbe Buglé|Comarca Ngäbe Buglé|Comarca Ngöbe Buglé", "Panama": "Panamá",
    },
    "PE": {
        "Callao": "Callao|El Callao|Provincia Constitucional del Callao|Prov. Const. del Callao",
        "Lima": "Lima Provincias", "Lima Province": "Lima Metropolitana",
    },
    "PH": {"PHL-5522": "Cebu City", "PHL-5526": "Iloilo City", "PHL-5527": "Cotabato City"},
    "PT": {"Azores": "Açores|Região Autónoma dos Açores"},
    "RS": {"SRB-833": "Rasinski"},
    "RU": {"Chita": "Zabaykalsky", "Maga Buryatdan": "Magadan", "Moskovskaya": "Moskovskaya|Moscow Oblast",
           "Moskva": "Moskva|Moscow"},
    "TL": {"Ambeno": "Oecusse", "Liquica": "Liquiçá"},
    "UG": {"UGA-3371": "Kiruhura"},
    "UZ": {"UZB-4828": "Tashkent City"},
    "VE": {"Distrito Capital": "Distrito Capital|Distrito Federal", "Miranda": "Miranda|Bolivariano de Miranda",
           "Vargas": "La Guaira"},
}

# The countries whose `region` column makes a second layer, and better names for its values.
GROUPS: dict[str, dict[str, str]] = {
    "BA": {
        "Federacija Bosna i Hercegovina": "Federacija Bosne i Hercegovine|Federation of Bosnia and Herzegovina",
        "Repuplika Srpska": "Republika Srpska",
    },
    "BE": {
        "Capital Region": "Bruxelles-Capitale|Brussels Hoofdstedelijk Gewest|Brussels-Capital Region|Brussels",
        "Flemish": "Vlaanderen|Vlaams Gewest|Région flamande|Flemish Region|Flanders",
        "Walloon": "Wallonie|Région wallonne|Waals Gewest|Walloon Region|Wallonia",
    },
    "BF": {},
    "ES": {
        "Asturias": "Asturias|Principado de Asturias|Asturias, Principado de",
        "Canary Is.": "Canarias|Islas Canarias|Canary Islands",
        "Cataluña": "Cataluña|Catalunya|Catalonia",
        "Ceuta": "Ceuta|Ciudad Autónoma de Ceuta|Ciudad de Ceuta",
        "Foral de Navarra": "Navarra|Comunidad Foral de Navarra|Navarra, Comunidad Foral de",
        "Islas Baleares": "Illes Balears|Balears, Illes",
        "Madrid": "Comunidad de Madrid|Madrid, Comunidad de",
        "Melilla": "Melilla|Ciudad Autónoma de Melilla|Ciudad de Melilla",
        "Murcia": "Región de Murcia|Murcia, Región de",
        "País Vasco": "País Vasco|Euskadi|Basque Country",
        "Valenciana": "Comunitat Valenciana|Comunidad Valenciana|Valencian Community",
    },
    "FR": {"Guyane française": "Guyane", "Provence-Alpes-Côte-d'Azur": "Provence-Alpes-Côte d'Azur",
           "Réunion": "La Réunion"},
    "GB": {"East": "East of England|East", "Greater London": "London|Greater London"},
    "GN": {"Boke": "Boké"},
    "IE": {"Midlands": "Midland|Midlands"},
    "IT": {
        "Apulia": "Puglia|Apulia", "Sicily": "Sicilia|Sicily",
        "Trentino-Alto Adige": "Trentino-Alto Adige|Trentino-Alto Adige/Südtirol",
        "Valle d'Aosta": "Valle d'Aosta|Valle d'Aosta/Vallée d'Aoste",
    },
    "LK": {
        "Basnāhira paḷāta": "Western", "Dakuṇu paḷāta": "Southern", "Madhyama paḷāta": "Central",
        "Næ̆gĕnahira paḷāta": "Eastern", "Sabaragamuva paḷāta": "Sabaragamuwa", "Ūva paḷāta": "Uva",
        "Uturu paḷāta": "Northern", "Uturumæ̆da paḷāta": "North Central", "Vayamba paḷāta": "North Western",
    },
    "PE": {},
    "PH": {"Dinagat Islands (Region XIII)": "Caraga (Region XIII)",
           "National Capital Region": "National Capital Region (NCR)"},
    "SI": {"Notranjsko-kraška": "Primorsko-notranjska|Notranjsko-kraška",
           "Spodnjeposavska": "Posavska|Spodnjeposavska"},
    "UG": {},
}
# Units that the `region` column misplaces or leaves out.
REGROUPED = {
    "Brčko Distrikt": "Brčko Distrikt", "Posavina": "Federacija Bosna i Hercegovina",
    "Lima": "Lima", "Lima Province": "Lima",
}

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
