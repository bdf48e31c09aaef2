/** Stands in for cross-fetch in the bundle. */
export default globalThis.fetch;
