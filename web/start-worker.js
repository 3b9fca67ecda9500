// Starts one worker, holding the lock by which start.js knows that it lives.

// A panic inside a promise would otherwise never reach the page.
addEventListener("unhandledrejection", (event) => reportError(event.reason));

await new Promise((held) => {
  const forever = () => new Promise(() => held(undefined));
  (navigator.locks?.request(self.name, forever) ?? Promise.reject()).catch(held);
});
const worker = "./__WORKER__.js";
await (await import(worker)).default();

export {};
