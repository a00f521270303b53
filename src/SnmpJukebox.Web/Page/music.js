// A zone's player, queue and library: side by side on a desktop, one at a time on a phone.

import { box, element, fill } from './dom.js';
import { library } from './library.js';
import { player } from './player.js';
import { queue } from './queue.js';
import { currentRoute, linkWith, scroller } from './route.js';
import { listen } from './store.js';

const panes = { player: 'Playing', queue: 'Queue', library: 'Library' };

export function musicView(signal) {
  const switcher = element('nav', { className: 'panes', ariaLabel: 'Panes' });

  function showPane() {
    const named = currentRoute().values.pane;
    const current = Object.hasOwn(panes, named) ? named : 'player';
    const link = ([pane, title]) => element('a', { href: linkWith({ pane }), ariaCurrent: pane === current ? 'true' : null }, title);
    const hadFocus = switcher.contains(document.activeElement);
    document.body.dataset.pane = current;
    fill(switcher, Object.entries(panes).map(link));
    if (hadFocus) switcher.querySelector('[aria-current]').focus();
  }

  listen('route', showPane, signal);
  showPane();
  return box('music', switcher, scroller('player', player(signal)), scroller('queue', queue(signal)), scroller('library', library(signal)));
}
