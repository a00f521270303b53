// What plays, kept in sight at the foot of a phone's screen.

import { byId, element, fill } from './dom.js';
import { nowPlaying, playButton, skipButton } from './now-playing.js';
import { linkTo } from './route.js';
import { currentZone, listen, mayControl } from './store.js';

export function followSmallPlayer() {
  const playing = nowPlaying(96);
  const buttons = [playButton(), skipButton()];
  const link = element('a', { className: 'opener' }, playing.element);
  fill(
    byId('small-player'),
    link,
    buttons.map(button => button.element),
  );

  listen('connected zones route', () => {
    const zone = currentZone();
    byId('small-player').hidden = !zone;
    if (!zone) return;
    link.href = linkTo('music');
    playing.show(zone);
    for (const button of buttons) {
      button.element.hidden = !mayControl();
      button.show(zone);
    }
  });
}
