// A banner in every view, for as long as an emergency sounds or waits to.

import { change, read, refresher } from './api.js';
import { box, byId, element, fill, textButton } from './dom.js';
import { listen, mayControl, store } from './store.js';
import { shortened } from './words.js';

export const summaryOf = announcement => shortened(announcement.message || announcement.text);

export const mayCancel = announcement => mayControl() || (store.session.mayAnnounce && announcement.isMine);

export const cancel = announcement =>
  change('DELETE', `announcements/${announcement.id}`, undefined, `Cancelled ${summaryOf(announcement)}.`);

function banner(announcement) {
  const zones = announcement.zones.map(delivery => delivery.zone).join(', ');
  return box(
    'emergency',
    element('p', {}, element('b', {}, `Emergency in ${zones}: `), summaryOf(announcement)),
    mayCancel(announcement) &&
      textButton('Cancel', () => cancel(announcement), '', { ariaLabel: `Cancel the emergency ${summaryOf(announcement)}` }),
  );
}

export function followEmergencies() {
  // The session is part of what is drawn, since it decides who gets the button.
  const load = async () => ({ session: store.session, rows: store.zones.length > 0 ? await read('emergencies') : [] });
  listen(
    'connected announcements',
    refresher(load, ({ rows }) => fill(byId('emergencies'), rows.map(banner))),
  );
}
