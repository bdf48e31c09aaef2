/** Seeded scenarios, as named values. */
import fc from 'fast-check';

export const SEED = 20_260_101;

/** For a longer hunt, FUZZ_SEED picks other cases and FUZZ_SCALE multiplies their number. */
export const check = (arbitrary, holds, numRuns = 100) =>
  fc.assert(
    fc.property(arbitrary, (value) => {
      holds(value);
    }),
    {
      endOnFailure: true,
      seed: Number(process.env.FUZZ_SEED ?? SEED),
      numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
    },
  );

const scaled = (min, max, by) => fc.noBias(fc.integer({ min: min * by, max: max * by })).map((whole) => whole / by);
const sometimes = (values) => fc.oneof(fc.constant({}), fc.record(values));
const joined = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

const amount = fc.oneof(scaled(1, 5000, 100), scaled(5000, 2_000_000, 1));
const rate = fc.oneof(scaled(0.5, 12, 100), scaled(0.5, 25, 1000), scaled(-8, 0, 10), fc.constant(0));
export const compounding = fc.constantFrom(1, 2, 4, 12, 26, 52, 360, 365, 8760, 'continuous');

const term = fc.oneof(
  fc.record({ years: scaled(1, 40, 1) }),
  fc.record({ years: scaled(1, 40, 1) }),
  fc.record({ years: scaled(0.25, 20, 100) }),
  fc.record({ months: scaled(1, 200, 1) }),
  fc.record({ weeks: scaled(1, 300, 1) }),
  fc.record({ days: scaled(1, 2000, 1) }),
);

const rhythm = joined(
  fc.record({
    every: fc.constantFrom('year', 'half-year', 'quarter', 'month', 'month', 'fortnight', 'week', 'day'),
    timing: fc.constantFrom('end', 'start'),
  }),
  sometimes({ increase: scaled(-5, 8, 10) }),
);
const payment = scaled(1, 3000, 100);
const tax = sometimes({ tax: scaled(1, 50, 1), taxed: fc.constantFrom('end', 'yearly') });
const inflation = sometimes({ inflation: scaled(-2, 9, 10) });

const compounded = joined(
  fc.record({ principal: amount }),
  fc.oneof({ arbitrary: fc.record({ rate, compound: compounding }), weight: 5 }, fc.record({ apy: rate })),
  term,
  fc.oneof(
    fc.constant({}),
    joined(fc.record({ deposit: payment }), rhythm),
    joined(fc.record({ withdraw: payment }), rhythm),
  ),
  sometimes({ fee: scaled(0.25, 2, 100) }),
  tax,
  inflation,
);
const simple = joined(
  fc.record({ principal: amount, rate: scaled(-2, 15, 100), compound: fc.constant('simple') }),
  term,
  tax,
);

export const scenario = fc.oneof({ arbitrary: compounded, weight: 9 }, simple);

/** Three decimals would read as thousands, and below 1 a bare rate gets a question, so both are spelt out. */
export function textOf(values) {
  const percent = /^(?:rate|apy|increase|fee|tax|inflation)$/;
  const written = (name, value) => (percent.test(name) ? `${value}%` : `${value}`.replace(/\.\d{3}$/, '$&0'));
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => `${name}=${written(name, value)}`).join(' ');
}

const NO_TERM = { years: undefined, months: undefined, weeks: undefined, days: undefined };

/** What a scenario could be solved for. */
function unknownsOf(values) {
  return ['principal', 'years', ...['rate', 'deposit', 'withdraw'].filter((name) => values[name] !== undefined)];
}

export function goalText(values, solve, target) {
  return `goal ${textOf({ ...values, ...(solve === 'years' && NO_TERM), [solve]: undefined, target, solve })}`;
}

/** A scenario, and one of its values to solve for. */
export const puzzle = scenario.chain((values) =>
  fc.record({ values: fc.constant(values), solve: fc.constantFrom(...unknownsOf(values)) }),
);
