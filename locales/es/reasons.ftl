## What each step is for. The reasons of a result's parts are in working.ftl, which the page fetches first.

why-counted = Las personas de esta edad en el censo, antes de toda corrección.
why-unknown = Las personas cuya edad no indica el censo.
why-known-total = La suma de todas las edades que indica el censo.
why-total = Todas las personas censadas, se conozca o no su edad.
why-prorated = Cada edad recibe su parte de las personas de edad no especificada.
why-grouped = Las edades del archivo, reunidas en un grupo quinquenal.
why-decade = Dos grupos juntos, en los que casi todas las edades mal declaradas se compensan.
why-strong-decade = El decenio promediado con sus vecinos y reescalado para que las edades 10-69 conserven su total.
why-smoothed =
    Las edades mal declaradas se emparejan con los grupos vecinos; un grupo de los extremos conserva su cifra.
why-smoothed-total = El suavizado puede ganar o perder algunas personas; esto es lo que deja.
why-corrected = La cifra con la que sigue el método; si se suavizó, se reescala al total censal.
why-days-between = Contados en el calendario, de un día censal al otro.
why-growth = La tasa constante que lleva de la primera cifra a la segunda.
why-days-to-mid-year = Del día del censo a la mitad del año; negativo si el censo fue después.
why-mid-year = La cifra llevada a mitad de año, para que los censos disten años enteros.
why-single-age = Un grupo desagregado con los multiplicadores de Sprague, o con un spline si estos dan un negativo.
why-deaths-counted = Las defunciones de esta edad en el archivo.
why-exposure-counted = Las personas de esta edad en el archivo.
why-deaths = Las defunciones de un año en este grupo, con las de edad no especificada prorrateadas.
why-exposure = Los años-persona vividos en este grupo durante el año.
why-death-rate = Defunciones por cada año vivido en estas edades.
why-separation = Los años que viven en el grupo quienes mueren en él.
why-death-probability = De quienes llegan a esta edad, la proporción que muere antes del siguiente grupo.
why-table-survivors = Cuántos de los nacidos de la tabla llegan a esta edad.
why-table-deaths = Cuántos de los nacidos de la tabla mueren a estas edades.
why-years-lived =
    Los años que viven en estas edades los nacidos de la tabla; es también el tamaño de ese grupo en una población sin
    migración.
why-years-left = Todos los años vividos de esta edad en adelante.
why-expectancy = Los años por vivir, repartidos entre quienes llegan a esta edad.
why-table-ratio =
    Los años vividos en las edades finales de la cohorte entre los de sus edades iniciales, dentro de una misma tabla.
why-given-ratio = La relación que viene en el archivo.
why-start = Las personas de esta edad al 30 de junio del año del primer censo.
why-end = La misma cohorte, ya mayor, al 30 de junio del año del segundo censo.
why-census-ratio = Lo que fue de esta cohorte en la población de referencia, que se toma como cerrada a la migración.
why-ratio =
    La proporción de la cohorte que se espera en el segundo censo. Varias tablas se ponderan por el tiempo que cubre
    cada una, y los miembros de una zona por su población.
why-survivors = Cuántos habría al final si nadie se hubiera mudado.
why-forward =
    Los censados al final que exceden a los sobrevivientes esperados debieron llegar; los que faltan debieron irse.
why-reverse = La cifra final llevada al inicio, menos quienes ya estaban; incluye a los migrantes que murieron.
why-net = Las estimaciones prospectiva y retrospectiva, con los pesos elegidos.
why-rate = Migrantes netos por cada persona de la cohorte, cuyo tamaño es el promedio de sus dos cifras.
why-children = Se estiman aparte: con los nacimientos, con la migración de sus madres o con la de la cohorte más joven.
why-net-total = La suma de las cohortes que tienen estimación, y de los niños si se incluyen.
why-whipple = La proporción de edades terminadas en 0 o 5, en una escala donde 100 es sin preferencia y 500 son todas.
why-myers-sum = Las personas con edades de este dígito final, ponderadas para que ningún dígito gane por ir primero.
why-myers-share = La parte de este dígito en todas las sumas combinadas; 10 es sin preferencia.
why-myers = El menor porcentaje de personas que tendrían que cambiar de dígito para que ninguno fuera preferido.
why-myers-180 = El mismo índice sin dividir entre dos, como se da en los cursos mexicanos.
why-bachi-share = La parte de este dígito en dos ventanas de cincuenta edades, promediada.
why-bachi = La mitad de la suma de las distancias de cada dígito al 10 por ciento.
why-counted-group = Las edades del archivo reunidas en un grupo quinquenal, antes de toda corrección.
why-age-ratio = Un grupo frente al promedio de sus vecinos; cerca de 100 si las edades están bien declaradas.
why-sex-ratio = Hombres por cada 100 mujeres de esta edad.
why-age-score = La distancia media de las razones de edades a 100.
why-sex-score = El cambio medio de la razón de sexos de un grupo al siguiente.
why-un = Las razones de sexo irregulares pesan el triple que las razones de edades irregulares.
why-un-size-adjusted =
    Una población de menos de un millón es irregular por azar, y esa parte se descuenta, hasta llegar a cero.
why-sex-score-from-5 = El cambio medio de la razón de sexos, sin el grupo 0-4.
why-un-from-5 = El mismo índice con las razones de sexo de 5-9 en adelante.
why-country-rate = La tasa del país en ese año. Los años intermedios se interpolan en su logaritmo, sin usar 2020.
why-expected = Cuántos se contarían al final si nadie se hubiera mudado y ambos censos contaran igual de bien.
why-residual-rate =
    Cuántos más cuenta toda el área de los que debería según la mortalidad: su migración y su error de conteo juntos.
why-zigzag =
    Cuánto se apartan de sus vecinas las cohortes de 35 a 64. La migración no hace eso, así que por encima de 0⎖015 los
    censos son irregulares.
why-profile = El promedio del patrón estándar de Rogers y Castro en las edades que vive la cohorte durante el periodo.
why-national-total =
    El saldo internacional del país: el tuyo, o si no el de las poblaciones de la ONU. No sale de los censos.
why-multiple = Por cuánto se multiplica el perfil estándar para que todos los saldos sumen el total nacional.
why-migration-rate =
    La parte de la tasa residual que es migración: toda en conteos regulares; en los irregulares, su reparación o la del
    total nacional.
why-counting-ratio = Lo que del residuo del área no es migración se supone igual en todas las regiones.
why-margin =
    Una parte de la población contada, por errores de conteo, más una parte de las defunciones, por errores de
    mortalidad. Los márgenes se suman.
why-born = Quienes no habían nacido en el primer censo, según los cuenta el segundo.
why-child-share =
    Migran como la cohorte más joven, durante la mitad del tiempo. Esa cohorte cuenta al menos como la mitad de sus
    sobrevivientes esperados.
why-followers = El saldo de los niños por cada unidad de la tasa de migración de esa cohorte.
