//! The words of census tables in Spanish, English, Portuguese, French, German and Italian, folded.
//! `_` joins the words of a phrase.

use super::{Heading, SexWord};
use crate::model::{Measure, Sex};

/// What a word or phrase says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    /// Says nothing about which figure this is.
    Filler,
    Sex(SexWord),
    Total,
    Unknown,
    Heading(Heading),
    Measure(Measure),
    /// Heads figures without saying what they count.
    Count,
    Percent,
    /// A ratio, an average or an error: no count.
    Derived,
    /// One of the parts that add up to a population, such as urban.
    Part,
    /// Opens a title or a footnote.
    Note,
    Under,
    UpTo,
    Over,
    AndOver,
    One,
    Years,
    Months,
    Weeks,
    Days,
    Month(u8),
}

pub const WORDS: &[(Word, &str)] = &[
    (
        Word::Filler,
        "a al de del la las los el y e o ou u da do das dos em en por segun segundo con x p the of and or to by in from \
         at on as old grupo grupos group groups grp gpo class quinquenal quinquenales quinquenais quinquenio quin simple \
         simples single five cumplidos cumplida completed desplegada detalhada faixa rango rangos tramo tramos entre \
         residente residentes resident residents censada censado censal censales censo census nom nombre name nome label labels \
         federativa federacao geografica geografico general geral mid mitad media_del_ano start inicial exacta exata \
         exact habitual usual lugar place \
         tabua_de_vida tabua_de_mortalidade tabla_de_vida tabla_de_mortalidad life_table \
         conteo encuesta intercensal recenseamento grandes \
         les du des et d l tranche classe revolu revolus recensement \
         und bis von der die das nach oder im zensus gruppe \
         di della delle degli dei il per classi censimento residenti",
    ),
    (
        Word::Sex(SexWord::Known(Sex::Male)),
        "hombre hombres varon varones masculino masculina masculinos masc homem homens male males man men boys pobmas \
         hom hommes masculin \
         homme mann mannlich manner maschi maschio uomini menn maend miehet mannen homes",
    ),
    (
        Word::Sex(SexWord::Known(Sex::Female)),
        "mujer mujeres femenino femenina femeninos feminino feminina fem mulher mulheres female females woman women \
         girls pobfem muj femmes feminin \
         femme frau weiblich frauen femmine femmina donne kvinnor kvinner kvinder naiset vrouwen dones",
    ),
    (
        Word::Sex(SexWord::Known(Sex::Both)),
        "ambos ambos_sexos ambos_los_sexos ambos_os_sexos both both_sexes hm mf ambos_generos deux_sexes",
    ),
    (Word::Sex(SexWord::M), "m"),
    (Word::Sex(SexWord::MaleLetter), "h v"),
    (Word::Sex(SexWord::FemaleLetter), "f w"),
    (
        Word::Total,
        "total totales totais totals tot t tl all todos todas todo subtotal resumen pobtot ensemble \
         tous toutes insgesamt gesamt zusammen alle totale tutti tutte",
    ),
    (
        Word::Unknown,
        "unknown unk unspecified not_stated not_specified not_reported not_known no_especificado no_especificada \
         no_especificados no_especifico no_declarado no_declarada sin_especificar sin_declarar sin_dato sin_datos \
         sin_informacion no_informa no_consta no_sabe no_indicada se_ignora desconocido desconocida ignorado ignorada \
         ignorados ign ne n_e no_esp nao_declarada nao_declarado nao_informado nao_informada nao_especificado \
         sem_declaracao desconhecida desconhecido inconnu \
         no_indicado indeterminado indeterminada no_definido nao_especificada no_disponible \
         inconnue non_declare unbekannt ohne_angabe sconosciuto sconosciuta non_indicato",
    ),
    (
        Word::Heading(Heading::Age),
        "edad edades age ages aged idade idades etaria etario etarios etarias agegrp agegroup gedad \
         grupoedad alter altersjahre altersgruppe altersgruppen eta",
    ),
    (
        Word::Heading(Heading::Sex),
        "sexo sexos sex sexes gender genero sexe geschlecht sesso genere kon kjonn sukupuoli geslacht",
    ),
    (
        Word::Heading(Heading::When),
        "date fecha data period periodo time anio anyo ref_date reference_period time_period \
         annee stichtag datum zeit tempo",
    ),
    (
        Word::Heading(Heading::Region),
        "region regiones regions regiao entidad entidades ent estado state stname municipio municipios mun mpio dpmp \
         municipality county ctyname provincia provincias province prov departamento department depto dpto dp dpnom \
         comuna canton distrito district partido parroquia concelho freguesia localidad locality location loc pais \
         country geo geography geographic geopolitical_entity area territorio territory unidade uf alcaldia delegacion \
         comunidad comunidades comunidad_autonoma ciudad city nuts ambito \
         adm admin ref_area departamentos distritos comunas cantones estados munic zona_metropolitana \
         commune departement pays bundesland kreis kreise gemeinde land comune regione paese",
    ),
    (
        Word::Heading(Heading::Code),
        "code codes codigo cod clave cve cvegeo id geoid pcode fips ubigeo dguid divipola iso codloc codmun codgeo coddpto codice schlussel",
    ),
    (
        Word::Heading(Heading::Origin),
        "origin origins origen origem orig procedencia residencia_anterior previous_residence lugar_de_nacimiento \
         entidad_de_nacimiento place_of_birth birthplace lugar_de_nascimento naturalidade residencia_en residencia_em \
         residence_in residencia_hace years_ago year_ago anos_antes anos_atras \
         residencia_habitual_hace residence_anterieure herkunft origine provenienza",
    ),
    (
        Word::Heading(Heading::Destination),
        "destination destinations destino dest residencia_actual residencia_atual current_residence present_residence \
         residencia_habitual_actual \
         residence_actuelle ziel destinazione",
    ),
    (
        Word::Heading(Heading::Category),
        "causa cause nacionalidad nationality citizenship citizen estado_civil estado_conyugal marital situacao \
         condicion condicao race raza raca etnia variant variante scenario escenario tamano tipo type nivel religion \
         unit unidad_de_medida uom freq frequency flag flags status footnotes \
         version versao metodo method estimador indicador indicator statistic variable situacion educacion escolaridad \
         escolaridade instruccion education ocupacion occupation lengua idioma language cor etnico ethnicity \
         nationalite etat_matrimonial nationalitat familienstand cittadinanza stato_civile",
    ),
    (Word::Heading(Heading::Zone), "zone zona zones zonas"),
    (
        Word::Measure(Measure::Population),
        "poblacion population populacao pop pob pobm habitantes personas pessoas persons people popestimate popest \
         personnes habitants bevolkerung einwohner personen popolazione persone abitanti",
    ),
    (
        Word::Measure(Measure::Deaths),
        "deaths defunciones muertes fallecidos obitos mortes defuncion deces gestorbene sterbefalle morti decessi",
    ),
    (Word::Measure(Measure::InfantDeaths), "infant_deaths defunciones_infantiles obitos_infantis"),
    (Word::Measure(Measure::Exposure), "exposure exposures exposicion exposicao"),
    (
        Word::Measure(Measure::Births),
        "births live_births nacimientos nacidos_vivos nascimentos nascidos_vivos \
         naissances lebendgeborene geburten nati nascite",
    ),
    (
        Word::Measure(Measure::SurvivalRatio),
        "survival_ratio survival_ratios relacion_de_supervivencia relaciones_de_supervivencia \
         relacion_de_sobrevivencia relaciones_de_sobrevivencia razon_de_supervivencia razao_de_sobrevivencia",
    ),
    (
        Word::Measure(Measure::Survivors),
        "supervivientes sobrevivientes sobreviventes number_surviving number_of_survivors",
    ),
    (Word::Measure(Measure::YearsLived), "poblacion_estacionaria person_years_lived"),
    (
        Word::Measure(Measure::DeathProbability),
        "riesgo_de_muerte probabilidad_de_morir probabilidad_de_muerte probabilidades_de_morte probability_of_dying",
    ),
    (Word::Measure(Measure::DeathRate), "tasa_de_mortalidad tasas_de_mortalidad death_rate death_rates mortality_rate"),
    (
        Word::Measure(Measure::Rate),
        "rate tasa taxa migration_rate tasa_de_migracion tasas_de_migracion tasa_neta net_rate",
    ),
    (Word::Measure(Measure::Migrants), "migrants migrantes migrante flow flows flujo flujos fluxo movers"),
    (Word::Measure(Measure::InMigrants), "in_migrants inmigrantes_internos"),
    (Word::Measure(Measure::OutMigrants), "out_migrants emigrantes_internos"),
    (Word::Measure(Measure::Immigrants), "immigrants inmigrantes inmigrante imigrantes inmigrantes_internacionales"),
    (Word::Measure(Measure::Emigrants), "emigrants emigrantes emigrante emigrantes_internacionales"),
    (
        Word::Measure(Measure::TotalFertility),
        "tfr tgf tft total_fertility total_fertility_rate tasa_global_de_fecundidad taxa_de_fecundidade_total",
    ),
    (
        Word::Measure(Measure::FertilityRate),
        "asfr tef fertility_rate fertility_rates tasa_de_fecundidad tasas_de_fecundidad tasa_especifica_de_fecundidad \
         tasas_especificas_de_fecundidad taxa_especifica_de_fecundidade taxas_especificas_de_fecundidade",
    ),
    (Word::Measure(Measure::NaturalRate), "natural_rate tasa_natural"),
    (Word::Measure(Measure::InternationalRate), "international_rate tasa_internacional"),
    (
        Word::Count,
        "casos cases value values valor obs_value observation count counts n numero number num frecuencia cantidad estimate \
         absoluto absolutos abs miles thousands milhares \
         valeur effectif anzahl wert valore",
    ),
    (
        Word::Percent,
        "percent percentage pct porcentaje porcentajes porcentual percentual distribucion distribution distribuicao proporcion share \
         porcentagem percentagem porc pourcentage prozent anteil percentuale",
    ),
    (
        Word::Derived,
        "ratio razon razao relacion indice index median mediana promedio average mean edad_media idade_media error moe \
         margin acumulado acumulada cumulative variacion change crecimiento growth densidad density masculinidad \
         coeficiente limite annotation tasas taxas rates fecundidad fertility fecundidade esperanza expectancy expectativa \
         taux esperance rapport moyen moyenne quote durchschnitt tasso speranza rapporto",
    ),
    (
        Word::Part,
        "urban urbano urbana urbanos urbanas rural rurales cabecera cabecera_municipal centro_poblado \
         centros_poblados rural_disperso resto",
    ),
    (
        Word::Note,
        "fuente fuentes fonte source sources nota notas note notes cuadro tabla tabela table tabulado hoja sheet \
         planilha continua continuacion conclusion continued continuacao pagina page quelle tabelle tableau tavola",
    ),
    (Word::Under, "menos menor menores under less less_than lt younger_than below moins unter meno"),
    (Word::UpTo, "hasta ate up_to le jusqu fino"),
    (
        Word::Over,
        "mas_de mayor_de mayores_de mais_de maior_de maiores_de gt more_than older_than acima_de plus_de uber piu_di",
    ),
    (
        Word::AndOver,
        "plus mas mais mm ymas yma ym ov over older more above up ge mayores omas mehr und_alter oder_alter oltre piu",
    ),
    (Word::One, "un uno um one"),
    (Word::Years, "ano anos year years yr yrs anios an ans jahr jahre jahren jahrige anno anni"),
    (Word::Months, "mes meses month months mois monat monate mese mesi"),
    (Word::Weeks, "semana semanas week weeks"),
    (Word::Days, "dia dias day days"),
    (Word::Month(1), "enero january janeiro ene jan janvier januar gennaio"),
    (Word::Month(2), "febrero february fevereiro feb fev fevrier februar febbraio"),
    (Word::Month(3), "marzo march marco mar mars marz"),
    (Word::Month(4), "abril april abr apr avril aprile"),
    (Word::Month(5), "mayo may maio mai maggio"),
    (Word::Month(6), "junio june junho jun juin juni giugno"),
    (Word::Month(7), "julio july julho jul juillet juli luglio"),
    (Word::Month(8), "agosto august ago aug aout"),
    (Word::Month(9), "septiembre setiembre september setembro sep sept set septembre settembre"),
    (Word::Month(10), "octubre october outubro oct out octobre oktober ottobre"),
    (Word::Month(11), "noviembre november novembro nov novembre"),
    (Word::Month(12), "diciembre december dezembro dic dec dez decembre dezember dicembre"),
];

/// Measures that a whole cell names, in words that mean something else among others: "cause of death".
pub const SOLE_MEASURES: &[(Measure, &str)] = &[
    (Measure::Deaths, "death todesfall todesfalle obito"),
    (Measure::Births, "live_birth lebendgeburt lebendgeburten naissance_vivante naissances_vivantes"),
    (Measure::Immigrants, "immigration inmigracion imigracao einwanderung immigrazione"),
    (Measure::Emigrants, "emigration emigracion emigracao auswanderung emigrazione"),
];

/// Age 0 among the ages of a life table.
pub const AT_BIRTH: &str = "birth at_birth al_nacer nacimiento ao_nascer a_la_naissance bei_geburt alla_nascita";

/// Words that are mere letters in a column's code: `P15YM_AN` counts the illiterate.
pub const ONLY_IN_PROSE: &str = "an d l et du im di il";

/// Age 0, in words that hold a 1.
pub const FIRST_YEAR: &str = "in_1_st_year 1_st_year first_year_of_life primer_ano_de_vida primeiro_ano_de_vida";

/// The last age group, where its first age is left unsaid.
pub const OLDER: &str = "y_open open_ended_age_class open_age_group classe_d_age_ouverte offene_altersklasse";

/// Breakdowns whose values could be taken for names of places.
pub const KINDS_OF_PEOPLE: &str = "ethnic ethnicity etnia etnico race raza raca marital estado_civil estado_conyugal \
    situacion_conyugal nacionalidad nationality citizenship religion etat_matrimonial familienstand stato_civile";

/// The notes that close a table, as against those that open one.
pub const SOURCES: &str = "fuente fuentes fonte source sources nota notas note notes quelle";

/// Cells that stand for zero.
pub const ZEROS: &[&str] = &["-", "–", "—", "--", "−", "- -"];

/// Cells that stand for a figure that is missing or withheld, in lower case.
pub const MASKS: &[&str] = &[
    "*",
    "**",
    "***",
    "*****",
    ".",
    "..",
    "...",
    "…",
    ":",
    "x",
    "(x)",
    "n/d",
    "nd",
    "n.d.",
    "n/a",
    "na",
    "n.a.",
    "#n/a",
    "#n/d",
    "null",
    "nan",
    "s/d",
    "(d)",
    "(s)",
    "(na)",
    ": c",
    ": z",
    "....",
    ".....",
    "......",
    "not applicable",
    "not available",
    "suppressed",
    "no aplica",
    "#div/0!",
    "#¡div/0!",
    "#value!",
    "#ref!",
];
