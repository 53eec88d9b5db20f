// The little that htmx does not do. Every page works without this file.
const modal = document.getElementById('modal');
const trouble = document.getElementById('trouble');

document.addEventListener('htmx:after:swap', ({ detail }) => {
  if (detail.ctx.target !== modal || modal.childElementCount === 0) return;
  document.getElementById('actions')?.hidePopover();
  if (!modal.open) modal.showModal();
  modal.querySelector('[autofocus]')?.focus();
});

// htmx parses as if there were no script, which would bring a progress card's <meta refresh> to life.
document.addEventListener('htmx:after:request', ({ detail: { ctx } }) => {
  ctx.text = ctx.text?.replaceAll(/<noscript>.*?<\/noscript>/gs, '');
});

const tab = document.querySelector('#tabs [aria-current=page]');
if (tab) tab.parentElement.scrollLeft = tab.offsetLeft - 64;

modal.addEventListener('close', () => modal.replaceChildren());

document.addEventListener('click', (event) => {
  if (modal.open && event.target.closest('[data-close]')) {
    event.preventDefault();
    modal.close();
  }
  if (event.target.closest('[data-print]')) print();
  for (const menu of document.querySelectorAll('.picker-menu[open]')) {
    if (!event.composedPath().includes(menu)) menu.open = false;
  }
});

// A server fault is not swapped in, so whatever was typed stays on the page.
document.addEventListener('htmx:before:request', () => trouble.hidePopover());
document.addEventListener('htmx:response:error', ({ detail }) => {
  if (detail.ctx.response.status >= 500) trouble.showPopover();
});
document.addEventListener('htmx:error', ({ detail }) => {
  if (detail.error?.name !== 'AbortError') trouble.showPopover();
});

// Choosing settles a picker. Text left in its box would be looked up again when the form is sent.
document.addEventListener('change', ({ target }) => {
  const picker = target.type === 'radio' && target.closest('.picker');
  if (picker) picker.querySelector('[type=search]').value = '';
});

document.addEventListener('focusin', ({ target }) => {
  if (target.matches('[data-select]')) target.select();
});
