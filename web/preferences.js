// Puts the reader's language, country and theme on the root element before anything is drawn. The page reads them from there.

(() => {
  const LANGUAGES = ["es", "en", "pt"];
  /** Where Spanish is spoken, by time zone. Browsers there often say only `es-419`, or `es-ES`. */
  const COUNTRIES = Object.entries({
    AR: /Argentina|Buenos_Aires|Catamarca|Cordoba|Jujuy|Mendoza/,
    BO: /La_Paz/,
    CL: /Santiago|Punta_Arenas|Coyhaique|Easter/,
    CO: /Bogota/,
    CR: /Costa_Rica/,
    CU: /Havana/,
    DO: /Santo_Domingo/,
    EC: /Guayaquil|Galapagos/,
    ES: /Madrid|Canary|Ceuta/,
    GT: /Guatemala/,
    HN: /Tegucigalpa/,
    MX: /Mexico_City|Cancun|Merida|Monterrey|Matamoros|Chihuahua|Ciudad_Juarez|Ojinaga|Mazatlan|Bahia_Banderas|Hermosillo|Tijuana/,
    NI: /Managua/,
    PA: /Panama/,
    PE: /Lima/,
    PR: /Puerto_Rico/,
    PY: /Asuncion/,
    SV: /El_Salvador/,
    UY: /Montevideo/,
    VE: /Caracas/,
  });

  /** @param {string} name */
  function kept(name) {
    try {
      return localStorage.getItem(`saldo:${name}`);
    } catch {
      return null;
    }
  }

  const spoken = [kept("language") ?? "", navigator.language, ...navigator.languages].map((tag) => tag.split("-")[0].toLowerCase());
  const root = document.documentElement;
  root.lang = spoken.find((code) => LANGUAGES.includes(code)) ?? "en";
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  root.dataset.country = COUNTRIES.find(([, zones]) => zones.test(zone))?.[0] ?? "";
  root.dataset.theme = kept("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  // Whoever follows a link is not waiting for the first screen.
  const noteLink = () => root.toggleAttribute("data-linked", location.hash.length > 1);
  addEventListener("hashchange", noteLink);
  noteLink();
})();
