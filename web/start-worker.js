// Starts one worker, holding the lock by which start.js knows that it lives.

// A panic inside a promise would otherwise never reach the page.
addEventListener("unhandledrejection", (event) => reportError(event.reason));

// A file comes ahead of the request to read it, and apart: through gloo its bytes would be copied six times.
/** @type {Blob[]} */
const files = [];
addEventListener("message", (event) => {
  if (!(event.data instanceof Blob)) return;
  files.push(event.data);
  event.stopImmediatePropagation();
});
Object.assign(self, { nextFile: () => new FileReaderSync().readAsArrayBuffer(/** @type {Blob} */ (files.shift())) });

await new Promise((held) => {
  const forever = () => new Promise(() => held(undefined));
  (navigator.locks?.request(self.name, forever) ?? Promise.reject()).catch(held);
});
const worker = "./__WORKER__.js";
await (await import(worker)).default();

export {};
