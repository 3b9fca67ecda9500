## The projector

projector = Proyector
projector-keys = ← → gráficas · ↑ ↓ regiones · Q código · Esc
projector-back = Gráfica anterior
projector-next = Gráfica siguiente
projector-region-back = Región anterior
projector-region-next = Región siguiente
projector-code = Mostrar u ocultar el código QR
projector-no-chart = Esta vista aún no tiene gráfica.
projector-code-whole = Abre este estudio en esta vista.
projector-code-region = Abre solo esta región.
projector-code-result = Abre solo el saldo migratorio de esta región.
projector-no-code =
    Esto es demasiado para un código QR. Elige una región con ↓, o publica el archivo del estudio desde Compartir.

## Setting an exercise

exercise = Ejercicio
home-exercises = Practica
home-exercises-about = Calcula a mano los pasos de un ejemplo y comprueba al instante si están bien.
exercise-set = Poner un ejercicio
exercise-about =
    El enlace muestra solo las preguntas. Cada estudiante escribe los números y sabe al instante si están bien.
exercise-practice =
    Las respuestas están en el propio enlace, así que esto es una práctica y no un examen. No se envía nada.
exercise-steps = Pasos por calcular
exercise-cohort = Cohorte
exercise-variety = A cada estudiante le toca
variety-same = Lo mismo
variety-cohort = Otra cohorte
variety-region = Otra región
variety-both = Otra región y otra cohorte
exercise-choose = Elige al menos un paso.
exercise-impossible = Aquí no hay nada que preguntar. Un ejercicio necesita un censo por edad o una tabla de flujos.
exercise-link = Enlace a este ejercicio
exercise-long =
    Es más corto si todos tienen la misma región y ningún paso necesita las demás. O compártelo como archivo.
exercise-try = Probarlo como estudiante
exercise-no-region = Este ejercicio trata de { $region }, que no está en su estudio. Pide el enlace de nuevo.
exercise-no-task =
    El paso «{ $task }» no se puede preguntar para esa cohorte de { $region }: el estudio no lo calcula ahí, o no cambia
    nada. Quítalo, o elige otra región o cohorte.
task-unknown-ages = Edad no especificada
task-smoothing = Suavizado
task-whipple = Índice de Whipple
task-age-ratio = Una razón de edades
task-growth = La tasa de crecimiento
task-mid-year = La población a mitad de año
task-survival-ratio = Una relación de supervivencia
task-net = Migrantes netos
task-rate = La tasa neta de migración
task-flow-net = El saldo a partir de los flujos
task-out-rate = La emigración por 100
task-effectiveness = La eficacia migratoria

## Doing it

exercise-student = Tu nombre o número de lista
exercise-name-decides = De él dependen las preguntas que te tocan.
exercise-start = Empezar
exercise-answer = Tu respuesta
exercise-check = Comprobar
exercise-hint = Pista
exercise-reveal = Ver la respuesta
exercise-score = { $right } de { $all } bien
exercise-summary = Descargar un resumen para entregar
exercise-again = Empezar de nuevo
exercise-open-study = Abrir el estudio completo
answer-right = Correcto.
answer-wrong = Todavía no.
answer-no-number = Escribe un solo número, sin palabras ni unidades.
answer-shown = La respuesta es { $answer }.
answer-shown-both = La respuesta es { $answer }, o { $exact } con las cifras sin redondear.
outcome-open = Sin resolver. Intentos: { $tries }. Pistas: { $hints }.
outcome-right = Resuelta. Intentos: { $tries }. Pistas: { $hints }.
outcome-shown = Se mostró la respuesta. Intentos: { $tries }. Pistas: { $hints }.
given-stayers = Permanecieron en la región

## Questions

ask-whole = Responde en personas enteras.
ask-decimals = Responde con { $decimals } { PLURAL($decimals, "decimal", "decimales") }.
ask-unknown-ages = Reparte proporcionalmente a las personas de edad no especificada. ¿Cuántas quedan con { $age } años?
ask-smoothing = Suaviza el grupo { $age }, sin reajustarlo al total. Método: { $method }.
ask-whipple = ¿Cuánto vale el índice de Whipple en las edades de 23 a 62?
ask-age-ratio = ¿Cuál es la razón de edades del grupo { $age }, por cada 100 del promedio de sus vecinos?
ask-growth =
    Los censos son del { $first } y del { $second }. ¿Cuál es la tasa de crecimiento geométrico, por 100 al año? Un año tiene
    365¼ días.
ask-mid-year =
    Lleva el grupo { $age } al 30 de junio de { $year } con la tasa de crecimiento geométrico. Un año tiene 365¼ días.
ask-survival-ratio =
    ¿Cuál es la relación de supervivencia a { $years } { PLURAL($years, "año", "años") } de quienes tienen { $age }
    años?
ask-net =
    ¿Cuál es el saldo migratorio de quienes tenían { $age } años en { $year }, al cabo de { $years }
    { PLURAL($years, "año", "años") }? Una pérdida es negativa. Método: { $direction }.
ask-rate =
    ¿Cuál es la tasa neta de migración de todas las personas de { $age } años en { $year }, por cada 100 del tamaño
    medio de la cohorte, en todo el periodo?
ask-rate-yearly =
    ¿Cuál es la tasa neta anual de migración de todas las personas de { $age } años en { $year }, por cada 100 del
    tamaño medio de la cohorte? Años del periodo: { $years }.
ask-flow-net = ¿Cuál es el saldo migratorio de la región con las demás? Una pérdida es negativa.
ask-out-rate = ¿Cuántos se fueron por cada 100 que vivían en la región al inicio?
ask-effectiveness = ¿Cuál es la eficacia migratoria de la región: su saldo por cada 100 movimientos?
how-flow-net = A los que llegaron réstales los que se fueron.
how-out-rate = Quienes vivían ahí al inicio se quedaron o se fueron. Divide a los que se fueron entre esa suma.
how-effectiveness = Divide las llegadas menos las salidas entre las llegadas más las salidas.
how-result = Eso da { $result }.

## Usual mistakes

mistake-unknown = Revisa cada operación o pide una pista.
mistake-near = Está muy cerca. Conserva todos los decimales hasta el último paso.
mistake-decimals = Está demasiado redondeado: da { $decimals } decimales.
mistake-sign = El signo está al revés.
mistake-per-hundred = Eso es por persona. Multiplícalo por 100.
mistake-not-percent = Eso es un porcentaje. Dalo como proporción, sin multiplicar por 100.
mistake-cohort =
    Eso sigue a la cohorte equivocada. Quienes tenían { $first } en el primer censo tienen { $wanted } en el segundo, no
    { $taken }.
mistake-row = Eso resulta de tomar la fila { $taken } de «{ $column }» en lugar de { $wanted }.
mistake-other-age = Ese es el resultado de la cohorte equivocada: { $taken }, y no { $wanted }.
mistake-unchanged = Ese es el conteo tal como estaba, antes de este paso.
mistake-all-unknown = Eso le da a esta edad todas las personas de edad no especificada. Solo le toca su parte.
mistake-only-share = Esa es solo su parte de los no especificados. Suma los que se contaron.
mistake-inverted = La división está invertida.
mistake-plain-mean = Ese es el promedio simple de cinco grupos. La fórmula los pondera.
mistake-outer-sign = Los dos grupos de los extremos se restan, no se suman.
mistake-fifth = Ese es el porcentaje en las edades terminadas en 0 o 5. El índice lo compara con un quinto.
mistake-neighbours-sum = Eso divide entre la suma de los dos vecinos, y no entre su promedio.
mistake-span = Ese es el crecimiento en un lapso equivocado. En años es { $wanted }, y no { $taken }.
mistake-not-yearly = Eso abarca un lapso equivocado: todo el periodo, y no un año.
mistake-yearly = Eso abarca un lapso equivocado: un año, y no todo el periodo.
mistake-linear = Ese es el crecimiento lineal. El geométrico saca una raíz, y no divide entre los años.
mistake-exponential = Esa es la tasa exponencial, con logaritmo. La geométrica saca una raíz.
mistake-wrong-way = Eso mueve el censo en el sentido contrario. Fíjate en el signo de los días.
mistake-no-deaths = Eso no toma en cuenta las defunciones. Aplica la relación de supervivencia.
mistake-survivors = Esos son los sobrevivientes esperados. Compáralos con el segundo censo.
mistake-direction = Ese es el resultado de otro método: { $direction }.
mistake-rates-added =
    Eso suma la tasa de los hombres y la de las mujeres. Suma sus migrantes y sus tamaños, y divide una sola vez.
mistake-rates-averaged =
    Ese es el promedio de las tasas de hombres y mujeres, pero sus tamaños difieren. Suma primero las personas.
mistake-base = Eso divide entre la cohorte de un solo censo. Divide entre el promedio de sus dos tamaños.
mistake-turnover = Eso suma las llegadas y las salidas. El saldo es su diferencia.
mistake-residents = Quienes vivían ahí al inicio son los que se quedaron más los que se fueron.
mistake-one-way = Eso divide entre los movimientos de un solo sentido. Divide entre los dos juntos.
