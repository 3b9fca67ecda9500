// Invented censuses of real places, which the shipped outlines can draw.

import { csv, drop, sees } from "./harness.js";

const AGES = [...Array.from({ length: 16 }, (_, group) => `${5 * group}-${5 * group + 4}`), "80+"];

/** Each line is a code, a state, a municipality, and its size in 2010 and 2020; none where a census lacks it. */
export function censuses(lines) {
  return [2010, 2020].map((year, census) => {
    const rows = lines.filter((line) => line[3 + census]).flatMap(([code, state, name, ...sizes], at) =>
      ["male", "female"].flatMap((sex) => AGES.map((age, group) => [code, state, name, year, sex, age, Math.round(sizes[census] * 0.88 ** (group - 2 * census) + at)].join(","))),
    );
    return csv(`${year}.csv`, ["code,state,municipality,date,sex,age,population", ...rows].join("\n"));
  });
}

export const STEADY = [
  ["01001", "Artigas", "Artigas", 9137, 8800],
  ["01002", "Artigas", "Unión", 2210, 2080],
  ["01003", "Artigas", "Gomensoro", 3050, 2900],
  ["02001", "Salto", "Unión", 4400, 4650],
  ["02002", "Salto", "Belén", 6170, 5800],
  ["03001", "Rivera", "Tranqueras", 1530, 1390],
  ["03002", "Rivera", "Vichadero", 2590, 2410],
];

export async function inUruguay(page, files) {
  await drop(page, files);
  await page.getByTestId("net-total").waitFor();
  await page.getByLabel(/^Country/).selectOption("UY");
  await sees(page, "life tables for Uruguay");
}
