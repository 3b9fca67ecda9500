## Choosing a report

document-word = Capítulo de tesis (Word)
about-word = Datos, método, pasos, resultados y referencias, con gráficas y cuadros numerados.
document-latex = Capítulo de tesis (LaTeX)
about-latex = El mismo capítulo con sus gráficas, en un zip que se abre en Overleaf.
report-contents = Elegir las secciones y regiones del capítulo
report-add-region = Agregar una región
report-with-annex = Agregar un anexo con todas las regiones
report-source-of = Fuente de { $file }, para citarla bajo sus cuadros
document-failed = No se puede escribir el documento ({ $reason }). Descarga el informe en HTML.
latex-how =
    Deja la carpeta de gráficas junto a este archivo y compílalo dos veces. Las letras no latinas necesitan XeLaTeX y
    una tipografía que las tenga.

## Its sections and captions

section-data = Los datos y su calidad
section-method = Métodos y opciones
section-steps = El cálculo, paso a paso
section-results = Resultados
section-curves = Curvas por edad
section-flows = Flujos
section-projections = Proyecciones
section-limits = Limitaciones
section-references = Referencias
report-annex = Anexo: todas las regiones
report-indices = Los índices
report-formulas = Fórmulas
report-regions = Comparación entre regiones
caption-table = Cuadro
caption-figure = Gráfica
column-parameter = Parámetro
report-table-quality = Índices de calidad de la declaración de la edad
report-table-cohorts = Sobrevivientes esperados y migrantes netos de cada cohorte
report-table-net = Migrantes netos y tasas por cohorte
report-table-across = Migrantes netos por región y edad en el primer censo
report-table-curve = Parámetros de la curva de Rogers-Castro
report-table-ahead = Población proyectada
report-figure-curve = La curva de Rogers-Castro y sus componentes (a trazos).
report-figure-sex-ratios = Hombres por cada 100 mujeres, por edad.
report-note-old = Quienes tenían { $age } años o más en el primer censo no tienen estimación.
report-note-children = Una edad precedida solo por la flecha es la de los nacidos en el periodo.
report-note-curve = Dan tasas por persona. Valores muy distintos pueden trazar casi la misma curva.
report-source-mortality = Mortalidad: Naciones Unidas, World Population Prospects 2024.
report-steps-summed = Cada región se corrige por separado; estas son sus sumas.
report-steps-growth = Crecimiento anual del total: { $rate } por 100.

## Its prose

report-data = El estudio se basa en estos tabulados.
report-whipple =
    El índice de Whipple mide la preferencia por las edades terminadas en 0 o en 5. Vale 100 si no la hay, y 500 si no
    se declara ninguna otra edad.
report-myers =
    El índice de Myers es el menor porcentaje de personas que tendrían que cambiar el último dígito de su edad para que
    ninguno fuera preferido. En la escala de 0 a 180, la suma no se divide entre dos.
report-un =
    El índice de las Naciones Unidas suma la distancia media a 100 de las razones de edades de los hombres, la de las
    mujeres y el triple del cambio medio de la razón de sexos entre grupos vecinos.
report-method =
    La migración neta se estima con el método de las relaciones de supervivencia. Una cohorte contada en un censo se
    lleva al siguiente como si nadie hubiera migrado; lo que el segundo censo cuenta de más o de menos respecto de esos
    sobrevivientes se atribuye a la migración.
report-notation =
    Cada fórmula se aplica a una región y un sexo. Un grupo de edad se nombra por su edad inicial, x, y las cohortes se
    siguen durante n = { $years } { PLURAL($years, "año", "años") }.
report-decades = La otra mitad del decenio es lo que queda de él. El primer decenio y el último tienen reglas propias.
report-growth = El crecimiento es geométrico y se mide entre las dos fechas censales.
report-each-total = Total de cada censo
report-given-ratios = Las relaciones de supervivencia, S, son las que vienen con los datos.
report-life-table = Para la cohorte abierta, los años por vivir sustituyen a los años vividos.
report-un-tables =
    Las tablas de vida provienen de las tasas de mortalidad del país, promediadas en los años entre los censos.
report-margin-share = La proporción de la población que toma el margen, indicada arriba
report-steps =
    Los cuadros siguen el orden del método. Se calculan con todos los decimales y solo se redondean al imprimirse, así
    que una suma puede diferir en la última cifra.
report-steps-differ =
    Los censos de las regiones tienen distintos grupos de edad, así que aquí no se suman sus correcciones.
report-curves =
    Un patrón modelo describe las tasas de migración por edad, x, como la suma de unos pocos componentes: un descenso en
    la infancia, uno o más picos y un nivel constante.
report-flows =
    Una matriz de origen y destino cuenta por separado las llegadas y las salidas. Su diferencia es el saldo migratorio
    de una región, y la eficacia es esa diferencia por cada 100 movimientos.
report-projection =
    Una proyección muestra lo que se sigue de sus supuestos, y no es un pronóstico. Esta lleva cada cohorte hacia el
    futuro, paso a paso.
report-limits =
    Un saldo no dice cuántos llegaron y cuántos se fueron, ni de dónde. No incluye a quien salió y regresó entre los
    censos. Es menos seguro en los más jóvenes, a quienes más omiten los censos, y en los mayores, donde más depende de
    la mortalidad.
report-region-lacking = Una sección no dice nada de { $region }, porque sus archivos no tienen esa región.
