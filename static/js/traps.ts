// After a trap the wasm's memory cannot be trusted, and nothing in it may be relied on again.

function isTrap(error: unknown): boolean {
  // A full stack is a RangeError, and only its trace tells whose it is.
  return (
    error instanceof WebAssembly.RuntimeError || (error instanceof RangeError && /wasm-function/.test(`${error.stack}`))
  );
}

/** Calls `react` on the first trap that nothing catches, if `isOurs`. */
export function onTrap(react: () => void, isOurs: (trace: string) => boolean = () => true): void {
  const listening = new AbortController();
  const look = (error: unknown) => {
    if (!isTrap(error) || !isOurs(`${(error as Error).stack}`)) return;
    listening.abort();
    react();
  };
  addEventListener("error", (event) => look(event.error), listening);
  addEventListener("unhandledrejection", (event) => look(event.reason), listening);
}
