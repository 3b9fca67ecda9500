"""What the shipped outlines change of Natural Earth: regions left out, moved or enlarged, and their names."""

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
