## Guided tours. The last stop of each is its finding; tests/study/tours.rs checks the facts that they state.

tour-start = Recorrido guiado
tour-step = Paso { $step } de { $steps }
tour-back = Atrás
tour-next = Siguiente
tour-end = Terminar
tour-queretaro-1 =
    Dos recuentos, con cinco años de diferencia. Sin muertes ni migración, cada barra de 1995 sería igual a la de abajo
    en 1990.
tour-queretaro-2 = La tabla de vida dice cuántos de cada cohorte deberían seguir vivos cinco años después.
tour-queretaro-3 =
    Quienes aparecen de más sobre esos sobrevivientes debieron llegar. Elige una barra para ver su cuenta.
tour-queretaro-4 =
    La ganancia no es pareja: la capital, San Juan del Río y Corregidora ganan en todas las cohortes, y más que toda la
    entidad.
tour-queretaro-5 =
    Hallazgo: mientras las ciudades crecían, la sierra perdía a sus jóvenes. Pinal de Amoles fue el municipio que más
    perdió, sobre todo a quienes tenían de 10 a 19 años en 1990.
tour-campeche-1 = En los años setenta Campeche atrajo población, sobre todo hacia su capital y hacia Carmen.
tour-campeche-2 =
    En los ochenta el saldo se vuelve negativo, en esos mismos dos lugares. Un censo más completo en 1980 que en 1990 se
    vería igual.
tour-campeche-3 =
    Una curva de Rogers-Castro resume las tasas de un municipio en unos cuantos parámetros. Mueve los controles e
    intenta superar al ajuste automático.
tour-campeche-4 =
    Hallazgo: un buen ajuste no es un buen pronóstico. Proyectar los parámetros de Carmen a los ochenta sale peor que
    repetir los setenta.
tour-mexico-city-1 =
    Estas tablas de vida se construyen con las defunciones registradas en 2000 y 2005. Elige cualquier número para ver
    cómo.
tour-mexico-city-2 = La ciudad apenas creció, aunque en ella nacieron muchas más personas de las que murieron.
tour-mexico-city-3 = Cambia cualquier supuesto y el tamaño de la pérdida se mueve, pero nunca su signo.
tour-mexico-city-4 =
    Hallazgo: la capital perdió unas 309 000 personas en cinco años, sobre todo de entre 20 y 29 años. Preguntar a la
    gente dónde vivía da casi lo mismo: 305 000.
tour-interstate-1 =
    El conteo de 2005 preguntó a todos dónde vivían en 2000. Eso mide la migración directamente, sin tabla de vida.
tour-interstate-2 =
    Los mismos flujos, como tasas anuales, proyectan cada entidad a 2010. Agrega un escenario sin migración interna para
    ver cuánto le debe Quintana Roo.
tour-interstate-3 =
    Hallazgo: la capital perdió más población que cualquier entidad, y sobre todo hacia sus propios suburbios, del otro
    lado del límite con el Estado de México.
tour-yucatan-1 = Este censo trae edades simples, así que muestra cuánta gente redondeó la suya a un 0 o un 5.
tour-yucatan-2 = Dentro de la península, el gran flujo va de Yucatán a Quintana Roo.
tour-yucatan-3 =
    ¿Y si migraran otras personas? Prueba un escenario de ejemplo o mueve un control, y observa la pirámide.
tour-yucatan-4 =
    Hallazgo: sin contar los movimientos entre sus entidades, la península recibió a más de tres personas por cada una
    que se fue: adultos jóvenes y sus hijos.
