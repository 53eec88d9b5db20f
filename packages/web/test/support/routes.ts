/**
 * Each domain's `access.ts` says what a plain member should meet on each of its routes, and arranges a record for them
 * to be about: `anyone`, `own` (open even before admission), `member`, `forbidden` (403) or `hidden` (404).
 */
export const domains = Object.entries(import.meta.glob('../*/access.ts', { eager: true })).map(([path, module]) => ({
  name: path.split('/')[1],
  ...module,
}));

/** Every expected route, with its parameters filled in. */
export async function arrangeRoutes(fixtures, chosen = domains) {
  const arranged = [];
  for (const { routes, arrange } of chosen) {
    const parameters = await arrange?.(fixtures);
    for (const [route, expected] of Object.entries(routes)) {
      const [method, pattern] = route.split(' ');
      const values = typeof parameters === 'function' ? parameters(route) : parameters;
      const url = pattern.replace(/:(\w+)/g, (_, name) => values[name]);
      arranged.push({ route, expected, method, pattern, url, values, takesToken: /^\/(api\/v1|metrics)/.test(url) });
    }
  }
  return arranged;
}

/** A valid CSRF token, so that it is access which decides and not the lack of one. */
export async function csrfOf(visitor) {
  return (await visitor.open('/sign-in')).values()._csrf;
}
