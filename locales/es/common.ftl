## Words that every part shares

sex-male = Hombres
sex-female = Mujeres
sex-both = Ambos sexos
of-male = hombres
of-female = mujeres
of-both = ambos sexos
region-unnamed = Todo el territorio
region-all = Todas las regiones
age-unknown = no especificada
cohort-ages = { $first } en { $from }, { $second } en { $to }
list-more = { $first } y { $more } más
place-sheet = hoja { $sheet }
place-cell = celda { $cell }
place-line = línea { $line }, columna { $column }
place-countries = { $count } países
place-regions-of = { $regions } regiones de { $country }
place-regions = { $regions } regiones
title-untitled = Estudio nuevo
date = { $day } de { $month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    } de { $year }

kind-population = Población
kind-life-table = Tabla de vida
kind-survival-ratios = Relaciones de supervivencia
kind-deaths = Defunciones
kind-births = Nacimientos
kind-separation-factors = Factores de separación
kind-infant-deaths = Defunciones infantiles
kind-schedule = Patrón migratorio por edad
kind-flows = Flujos origen-destino
kind-migrants-by-age = Migrantes por edad
kind-components = Componentes de la proyección
kind-fertility = Fecundidad
kind-zones = Zonas
kind-map = Mapa

column-region = Región
column-code = Clave
column-date = Fecha
column-year = Año
column-period = Periodo
column-sex = Sexo
column-age = Edad
column-population = Población
column-deaths = Defunciones
column-births = Nacimientos
column-exposure = Exposición
column-survival-ratio = Relación de supervivencia
column-rate = Tasa
column-migrants = Migrantes
column-origin = Origen
column-destination = Destino
column-in-migrants = Inmigrantes
column-out-migrants = Emigrantes
column-net-migrants = Migrantes netos
column-net-per-year = Migrantes netos por año
column-value = Valor
column-emigrants = Emigrantes al exterior
column-tfr = Hijos por mujer
column-fertility-rate = Tasa de fecundidad
column-immigrants = Inmigrantes del exterior
column-international-rate = Tasa de migración internacional
column-natural-rate = Tasa de crecimiento natural
column-infant-deaths = Defunciones infantiles
column-destination-code = Clave del destino
column-origin-code = Clave del origen
column-zone = Zona

ages-length =
    Hay { $ages } { PLURAL($ages, "grupo", "grupos") } de edad y { $values } { PLURAL($values, "valor", "valores") }.
    Indica un valor por grupo.
ages-overlap =
    Los grupos de edad { $first } y { $second } se traslapan o están en desorden. Indica cada edad una vez, de menor a
    mayor.
ages-not-finite = El valor de la edad { $age } es demasiado grande o no es un número. Revisa las cifras de esa edad.

