// Puts the reader's language and theme on the root element before anything is drawn. The page reads them from there.

(() => {
  const LANGUAGES = ["es", "en"];

  /** @param {string} name */
  function kept(name) {
    try {
      return localStorage.getItem(`saldo:${name}`);
    } catch {
      return null;
    }
  }

  // Portuguese readers do better in Spanish.
  const spoken = [kept("language") ?? "", navigator.language, ...navigator.languages].map((tag) => tag.split("-")[0].toLowerCase().replace("pt", "es"));
  const root = document.documentElement;
  root.lang = spoken.find((code) => LANGUAGES.includes(code)) ?? "en";
  root.dataset.theme = kept("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  // Whoever follows a link is not waiting for the first screen.
  const noteLink = () => root.toggleAttribute("data-linked", location.hash.length > 1);
  addEventListener("hashchange", noteLink);
  noteLink();
})();
