// What every view knows: who is here, the zones as they are now, and word of changes.

const events = new EventTarget();

export const store = { session: { access: 'none' }, zones: [], zoneName: '' };

export const currentZone = () => store.zones.find(zone => zone.name === store.zoneName);

export const mayControl = () => store.session.access === 'write';

export const mayRequest = () => store.session.access === 'request' || mayControl();

export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

// The signal ends the listening, when its view goes.
export function listen(names, handler, signal) {
  for (const name of names.split(' ')) events.addEventListener(name, event => handler(event.detail), { signal });
}

// Shows the current zone at once, and again whenever it is sent.
export function followZone(show, signal) {
  const showCurrent = () => currentZone() && show(currentZone());
  listen('zones', showCurrent, signal);
  showCurrent();
}
