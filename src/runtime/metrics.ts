export interface Labels {
  readonly platform: string;
  readonly command: string;
  /** The reply's status, or `ignored`, `limited`, `error` or `undelivered`. */
  readonly outcome: string;
}

export interface Metrics {
  readonly contentType: string;
  record(labels: Labels, seconds: number): void;
  text(): Promise<string>;
}

/** Every label comes from a fixed set, so the number of series is bounded. */
export async function createMetrics(): Promise<Metrics> {
  const { Counter, collectDefaultMetrics, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const shared = { labelNames: ['platform', 'command', 'outcome'], registers: [registry] };
  const count = new Counter({ name: 'fv_requests_total', help: 'Requests handled', ...shared });
  const duration = new Histogram({
    name: 'fv_request_duration_seconds',
    help: 'Time from taking up a request to the delivery of its reply',
    buckets: [0.005, 0.025, 0.1, 0.25, 0.5, 1, 3, 10],
    ...shared,
  });
  return {
    contentType: registry.contentType,
    record(labels, seconds) {
      count.inc({ ...labels });
      duration.observe({ ...labels }, seconds);
    },
    text: () => registry.metrics(),
  };
}
