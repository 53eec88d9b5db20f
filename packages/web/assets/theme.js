// Runs before the first paint, so that a dark page never flashes white.
{
  const root = document.documentElement;
  root.classList.add('with-script');
  if (root.dataset.themeChoice === 'auto') {
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const follow = () => root.setAttribute('data-bs-theme', dark.matches ? 'dark' : 'light');
    dark.addEventListener('change', follow);
    follow();
  }
}
