// Joined to the end of the ALTCHA widget. Its worker comes from our own address, as the CSP demands.
{
  const { worker } = document.querySelector('script[data-worker]').dataset;
  globalThis.$altcha.algorithms.set('PBKDF2/SHA-256', () => new Worker(worker));
}
