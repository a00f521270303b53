// The guests' address for a zone, as a QR code to print.

import { inZone, read, refresher } from './api.js';
import { box, card, element, fill, textButton } from './dom.js';
import { svg } from './icons.js';
import { store } from './store.js';

// A scanner needs this many blank modules round the code.
const quietZone = 4;

function code(rows, address) {
  const size = rows.length + 2 * quietZone;
  const square = (x, y) => `M${x + quietZone} ${y + quietZone}h1v1h-1z`;
  const squares = rows.flatMap((row, y) => [...row].map((module, x) => (module === '1' ? square(x, y) : '')));
  return svg(
    'svg',
    { class: 'qr', viewBox: `0 0 ${size} ${size}`, role: 'img', 'aria-label': `A QR code of ${address}` },
    svg('rect', { width: size, height: size, fill: 'white' }),
    svg('path', { d: squares.join(''), fill: 'black' }),
  );
}

export function invitationCard() {
  const content = box('stack');
  const draw = ({ address, modules, warning }) =>
    fill(
      content,
      element('p', { className: 'problem' }, warning),
      box(
        'poster',
        element('b', {}, store.session.site),
        element('p', {}, 'Scan to choose the music'),
        code(modules, address),
        element('p', {}, address),
      ),
    );
  refresher(() => read(inZone('/invitation')), draw)();
  return card('For guests', [textButton('Print', () => print())], content);
}
