const SAFE_CODE = /^[\w.-]{1,60}$/;

/**
 * What may be logged of an error: its class and its codes. Messages, URLs and request bodies stay out, because the
 * SDKs put tokens and people's figures in them.
 */
export function describeError(error: unknown): Record<string, string> {
  if (typeof error !== 'object' || error === null) return { type: typeof error };
  const { name, code, status, statusCode, data, cause } = error as Record<string, unknown>;
  const candidates = {
    type: name,
    code: code ?? (cause as { code?: unknown } | undefined)?.code,
    status: status ?? statusCode,
    reason: (data as { error?: unknown } | undefined)?.error,
  };
  const safe = Object.entries(candidates).filter(([, value]) => value != null && SAFE_CODE.test(String(value)));
  return Object.fromEntries(safe.map(([key, value]) => [key, String(value)]));
}
