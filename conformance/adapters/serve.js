/** @param {string} _ @param {unknown} value */
function plain(_, value) {
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return value instanceof Float64Array || value instanceof Float32Array ? Array.from(value) : value;
}

/**
 * Answers requests until end of input.
 * @param {object} hello
 * @param {Record<string, (request: any) => unknown>} operations
 */
export async function serve(hello, operations) {
  const { createInterface } = await import('node:readline');
  // Whatever the library prints goes to the log, and not among the replies.
  console.log = console.info = console.error;
  const answers = new Map(Object.entries(operations));
  const declared = { protocol: 1, operations: Object.keys(operations), startupOutput: true, ...hello };
  answers.set('hello', () => declared);
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line);
    const answer = answers.get(request.op);
    let reply;
    try {
      reply = answer
        ? { result: await answer(request) }
        : { error: { kind: 'unsupported', message: 'unknown operation' } };
    } catch (error) {
      reply = { error: { kind: 'failed', message: String(error) } };
    }
    process.stdout.write(`${JSON.stringify({ id: request.id, ...reply }, plain)}\n`);
  }
}
