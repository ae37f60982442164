// Loaded into Electron's installer, which prints "fetch failed" and drops the cause.
const plainFetch = globalThis.fetch;

/**
 * @param {unknown} error
 * @returns {string[]}
 */
function causesOf(error) {
  if (error instanceof AggregateError) return error.errors.flatMap(causesOf);
  return error instanceof Error ? [error.message, ...causesOf(error.cause)] : [];
}

globalThis.fetch = (...args) =>
  plainFetch(...args).catch((/** @type {unknown} */ error) => {
    throw new Error(causesOf(error).join(': '));
  });
