import { byId, setText } from './dom.js';

export const current = { zone: '', access: 'none' };
export const mayRequest = () => current.access === 'request' || mayControl();
export const mayControl = () => current.access === 'write';
export const inZone = (path = '') => `zones/${encodeURIComponent(current.zone)}${path}`;

const longestCall = 15000;

export async function call(method, path, body) {
  const response = await fetch(`api/${path}`, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body), signal: AbortSignal.timeout(longestCall) })
    .catch(() => { throw new Error('The jukebox does not answer.'); });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.detail ?? reply.title);
  return reply;
}

export async function change(method, path, body, success) {
  try {
    setText('snmpset', (await call(method, path, body)).snmpset);
    if (success) tell(success);
  } catch (error) {
    tell(error.message);
  }
}

let toastTimer;

function tell(sentence) {
  byId('toast').textContent = sentence;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => setText('toast', ''), 4000);
}
