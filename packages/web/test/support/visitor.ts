import { parseHTML } from 'linkedom';
import { expectDocumented } from './conformance.ts';

const tidy = (text) => text.replace(/\s+/g, ' ').trim();

/** What a browser would send for the form as it stands. */
function valuesOf(form) {
  const values = {};
  for (const control of form.querySelectorAll('[name]')) {
    const [name, type] = [control.getAttribute('name'), control.getAttribute('type')];
    if ((type === 'checkbox' || type === 'radio') && !control.hasAttribute('checked')) continue;
    const source =
      control.tagName === 'SELECT' ? (control.querySelector('[selected]') ?? control.querySelector('option')) : control;
    const value =
      source.getAttribute('value') ??
      (control.tagName === 'TEXTAREA' ? decodeEntities(source.textContent) : source.textContent);
    values[name] = name in values ? [values[name], value].flat() : value;
  }
  return values;
}

const decodeEntities = (text) => parseHTML(`<p>${text}</p>`).document.querySelector('p').textContent;

/** A browser without JavaScript, and a program that uses the same sign-in as its bearer token. */
export function createVisitor(server, secret, headers = {}) {
  const cookies = secret ? { guildhall3000_session: secret } : {};

  async function request(options) {
    const response = await server.inject({ ...options, cookies, headers: { ...headers, ...options.headers } });
    for (const { name, value } of response.cookies) {
      if (value) cookies[name] = value;
      else delete cookies[name];
    }
    return response;
  }

  function post(url, values, extraHeaders) {
    const pairs = Object.entries(values).flatMap(([name, value]) => [value ?? []].flat().map((each) => [name, each]));
    const payload = new URLSearchParams(pairs).toString();
    return request({
      method: 'POST',
      url,
      payload,
      headers: { 'content-type': 'application/x-www-form-urlencoded', ...extraHeaders },
    });
  }

  function follow(response, url) {
    return response.statusCode === 303 ? open(response.headers.location) : pageOf(response, url);
  }

  const open = async (url) => follow(await request({ method: 'GET', url }), url);

  function pageOf(response, url) {
    const { document } = parseHTML(response.body);
    const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => tidy(element.textContent));
    function form(action) {
      const found = [...document.querySelectorAll('form[method=post]')].find((each) =>
        action ? each.getAttribute('action').endsWith(action) : each.hasAttribute('novalidate'),
      );
      if (!found) throw new Error(`${url} (${response.statusCode}) has no form ${action ?? ''}`);
      return found;
    }
    const submit = async (changes, action) => {
      const target = form(action).getAttribute('action');
      return follow(await post(target, { ...valuesOf(form(action)), ...changes }), target);
    };
    return {
      url,
      status: response.statusCode,
      headers: response.headers,
      document,
      texts,
      text: texts('main')[0],
      title: texts('h1')[0],
      notice: texts('main .notice')[0],
      /** The first column of the grid. */
      rows: texts('td.row-title .cell > :last-child'),
      errors: Object.fromEntries(
        [...document.querySelectorAll('.invalid-feedback')].map((each) => [
          each.parentNode.id.slice('field-'.length, -'-notes'.length),
          tidy(each.textContent),
        ]),
      ),
      values: (action) => valuesOf(form(action)),
      /** Sends the page's form with these values changed. */
      submit: (changes = {}) => submit(changes),
      /** Presses the button whose form's address ends like this. */
      press: (action) => submit({}, action),
    };
  }

  async function api(route, payload, extraHeaders) {
    const [method, path] = route.split(' ');
    const authorization = secret && { authorization: `Bearer ${secret}` };
    const response = await server.inject({
      method,
      url: `/api/v1${path}`,
      payload,
      headers: { ...headers, ...authorization, ...extraHeaders },
    });
    expectDocumented(method, `/api/v1${path}`, response);
    return { status: response.statusCode, headers: response.headers, body: response.body && response.json() };
  }

  /** Each line of the menu, with the addresses and names of the tabs that it leads to. */
  async function menu() {
    const lines = [];
    for (const line of (await open('/')).document.querySelectorAll('#menu a')) {
      const tabs = [...(await open(line.getAttribute('href'))).document.querySelectorAll('#tabs a')];
      const links = tabs.length > 0 ? tabs : [line];
      lines.push({
        hrefs: links.map((link) => link.getAttribute('href')),
        names: links.map((link) => tidy(link.firstChild?.textContent || link.textContent)),
      });
    }
    return lines;
  }

  return { menu, open, request, post, api, cookies, secret };
}
