## Words that only the command says. The page does not fetch them.

command-warning = aviso
command-error = error
command-cannot-open = No se puede abrir ({ $reason }). Revisa la ruta y sus permisos.
command-cannot-write = No se puede escribir ({ $reason }). Revisa la ruta y el espacio libre.
command-net = { $period }: el saldo de todas las regiones es { $net }, con supervivencia según { $source }.
command-total-needs-period = Un total nacional es de un periodo, y hay varios. Elígelo con --from y --to.
command-classes =
    La clase solo cuenta las cohortes que ganan y pierden, sin importar su tamaño. Si una región gana lo dicen su saldo
    y su tasa.
command-which-country = Indica --country con un código o un nombre, como --country MX.
command-area-needs-recipe = La receta de manual no tiene área. Agrega --recipe recommended o elige otra tabla.
command-recipe-recommended =
    Este estudio usa la receta recomendada. --recipe textbook da la que se enseña en los cursos.
command-recipe-textbook =
    Esta es la receta de manual. --recipe recommended se acerca más a la migración conocida, y tiene un margen.
command-finding = { $finding } La supervivencia sale de { $source }.
command-needs-e0 =
    La supervivencia saldría de una tabla modelo, que necesita esperanzas de vida. Indica --e0 HOMBRES,MUJERES (como
    --e0 72,77) o agrega una tabla de vida.
command-no-such-file = { $name } no está entre los archivos con mortalidad ({ $names }). Indica uno de ellos.
command-no-mortality-file =
    --life-table elige entre los archivos indicados, y ninguno da la mortalidad. Agrega { $name } a los archivos.
command-no-such-age =
    Ningún grupo de edad de los flujos empieza en { $age }. Elige entre los que trae el archivo: { $ages }.
command-one-time = Esta tabla es solo de { $when }, y deja fuera { $others }. Elige otro periodo con --from y --to.
command-no-such-day = --census-date { $date } no se usa, porque no hay censo de { $year }. Revisa el año.
command-no-such-time = Ninguna cifra es de los años que indican --from y --to. Elige entre { $times }.
command-kind-assumed = Las tasas se toman como { $kind }, por sus signos. Indica --kind si no es así.
command-gross-needs-schedule =
    Dos censos solo dan tasas netas. Para --kind gross, indica un patrón de tasas, o de migrantes y exposición.
command-no-such-region = Ninguna región, o más de una, se llama { $region }. Revisa la escritura o usa su clave.
command-no-such-number = El estudio no tiene ese número. Revisa --step, --show, --of, --age y --census.
command-output-kind = Su terminación no indica un tipo de archivo. Usa .saldo, .xlsx, .html, .docx o .tex.
command-report-flags = Sin efecto: --sections, --include y --annex son para un informe (.html, .docx o .tex).
command-no-source = No se cita ninguna fuente para { $files }. Indícala con --source.
command-link-shorter =
    El enlace tiene { $length } caracteres, y las plataformas de clase aceptan unos { $most }. --show REGIÓN --only lo
    acorta, y --brief aún más.
command-link-file =
    El enlace tiene { $length } caracteres, y las plataformas de clase aceptan unos { $most }. Comparte el estudio como
    archivo.
command-no-exercise =
    Este estudio no es un ejercicio. Crea uno con saldo save --exercise, o guárdalo como archivo desde la página.
command-several-studies = Se usan sus archivos, pero no sus supuestos: valen los del último estudio indicado.
command-flags-unused = No se usa: { $flags }. { $reason }
unused-by-files = Los archivos indican el suyo, o no tienen nada a lo que se aplique.
unused-without-flows = No se proyecta ningún flujo.
unused-with-schedules = Las tasas vienen de un archivo, no de censos.
unused-by-survival = La supervivencia sale de otra fuente.
unused-by-textbook = Es para --recipe recommended.
unused-by-recommended = La receta recomendada no suaviza, y usa el método prospectivo.
unused-by-formula = El suavizado en uso no lo lee.
unused-in-table = Esta tabla no depende de ello.
unused-in-step = Este paso es anterior a ello.
unused-by-model = Este modelo no lo usa.
command-file-unused = No se usa: este comando y esta tabla no leen su tipo ({ $kind }).
command-comparable = Saldo sugiere uniones: --table borders muestra los indicios, y --comparable las acepta.
command-merged = Se unieron { $regions }. { $evidence }
command-no-such-doubt = La clave { $code } no lleva dos nombres. Da una de las que nombran los avisos, o quita la opción.
command-codes = --same-place CLAVE confirma una clave con dos nombres, y --two-places CLAVE los separa.
command-other-models = Este es el ASNM, que proyecta totales. --model cohort-change proyecta dos censos por sexo y edad.
command-table-needs-ages =
    El ASNM no tiene edades, así que no tiene ese cuadro. Agrega --model cohort-change o --model components.
command-table-needs-components = Este modelo no separa los nacimientos ni las defunciones. Usa --model components.
command-needs-mortality =
    Este modelo necesita la mortalidad, y los archivos no indican su país. Agrega una tabla de vida, --country o --e0.
command-no-later-census =
    No hay un censo posterior a { $year } para probar la proyección. Agrega uno o elige años anteriores con --from y
    --to.
command-projection-borders =
    Saldo sugiere uniones: `saldo net --table borders` muestra la evidencia y --comparable las acepta.
