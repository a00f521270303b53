import { byId, setText } from './dom.js';
import { store } from './store.js';

const longestCall = 15_000;
const longestUpload = 300_000;
const largestPage = 200;
const mostChoices = 2000;
const noContent = 204;
const toastTime = 5000;

let toastTimer;

export const inZone = (path = '', zone = store.zoneName) => `zones/${encodeURIComponent(zone)}${path}`;

export const withQuery = (path, values) => `${path}${path.includes('?') ? '&' : '?'}${new URLSearchParams(values)}`;

// A file is sent as it is, and any other body as JSON. What is thrown has a sentence for a person.
export async function call(method, path, body) {
  const request =
    body instanceof Blob
      ? { body, signal: AbortSignal.timeout(longestUpload) }
      : { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' }, signal: AbortSignal.timeout(longestCall) };
  const response = await fetch(`api/${path}`, { method, ...request }).catch(() => null);
  const reply = response?.status === noContent ? {} : await response?.json().catch(() => null);
  if (!reply) throw new Error('The jukebox does not answer.');
  if (!response.ok) throw new Error(reply.detail ?? reply.title);
  if (reply.snmpset) setText(byId('snmpset'), reply.snmpset);
  return reply;
}

export const read = path => call('GET', path);

// Every page of a list, for a choice among its rows.
export async function readAll(path) {
  const items = [];
  for (let total = 1; items.length < Math.min(total, mostChoices);) {
    const page = await read(withQuery(path, { offset: items.length, limit: largestPage }));
    total = page.items.length > 0 ? page.total : 0;
    items.push(...page.items);
  }
  return items;
}

// Tells the person how it went. It gives the reply, or null.
export async function change(method, path, body, success) {
  try {
    const reply = await call(method, path, body);
    if (success) tell(success);
    return reply;
  } catch (error) {
    tell(error.message);
    return null;
  }
}

export const changeZone = (body, zone) => change('PATCH', inZone('', zone), body);

export function tell(sentence) {
  byId('toast').textContent = sentence;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => setText(byId('toast'), ''), toastTime);
}

// For a drawing that reads first: an answer that a later one has overtaken is dropped, and a failure is told.
export function refresher(load, draw) {
  let latest = 0;
  let drawn;
  return async () => {
    const ticket = ++latest;
    const content = await load().catch(error => tell(error.message));
    const text = JSON.stringify(content);
    if (ticket !== latest || content === undefined || text === drawn) return;
    drawn = text;
    draw(content);
  };
}
