/**
 * Property tests are seeded and short. `PROPERTY_RUNS=50 npx vitest run test/project` makes them
 * fifty times as long, with a new seed that a failure prints.
 */
export function runs(count: number) {
  const factor = Number(process.env.PROPERTY_RUNS);
  return factor ? { numRuns: count * factor } : { numRuns: count, seed: 1 };
}
