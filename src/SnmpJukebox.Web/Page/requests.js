// Asking for music. A thing that can be asked for is { kind, id, name }.

import { call, change, inZone, tell } from './api.js';
import { askForm, confirmFirst, offer } from './dialogs.js';
import { iconButton } from './dom.js';
import { textField } from './fields.js';
import { addToPlaylist } from './playlists.js';
import { mayControl, mayRequest, store } from './store.js';

const pathOf = thing => inZone(thing.kind === 'folder' ? '/folder-requests' : '/requests');

const bodyOf = ({ kind, id }, place) => (kind === 'folder' ? { id, place } : { kind, id, place });

const ask = (thing, place, success) => change('POST', pathOf(thing), bodyOf(thing, place), success);

function replaceQueue(thing) {
  confirmFirst('Replace the queue', `${thing.name} takes the place of all that is queued.`, 'Replace', () =>
    call('POST', pathOf(thing), bodyOf(thing, 'replace')),
  );
}

function interrupt(thing) {
  const seconds = textField(
    'For at most this many seconds',
    { name: 'seconds', type: 'number', min: 1, max: 86_400 },
    'Leave it empty to play it all.',
  );
  askForm(`Interrupt with ${thing.name}`, [seconds], 'Interrupt', async values => {
    await call('POST', pathOf(thing), { ...bodyOf(thing, 'interrupt'), seconds: Number(values.get('seconds')) });
    tell(`The music goes on after ${thing.name}.`);
  });
}

export const choicesFor = thing => [
  ['Play now', () => ask(thing, 'now', `Playing ${thing.name}.`)],
  ['Play next', () => ask(thing, 'next', `${thing.name} plays next.`)],
  ['Replace the queue', () => replaceQueue(thing)],
  thing.kind === 'song' && ['Interrupt, then go on', () => interrupt(thing)],
  thing.kind !== 'folder' && ['Add to a playlist', () => addToPlaylist(thing)],
];

// A guest gets a button only for what would be granted. The guest's view keeps `requestsLeft`, where null is any number.
function mayAskFor(songs) {
  return mayControl() || (mayRequest() && songs <= (store.requestsLeft ?? Infinity));
}

export const askButtons = (thing, songs = 1, moreChoices = []) => [
  songs > 0 && mayAskFor(songs) && iconButton('add', `Add ${thing.name}`, () => ask(thing, 'end', `Added ${thing.name}.`)),
  mayControl() &&
    iconButton('more', `More for ${thing.name}`, () => offer(thing.name, [...(songs > 0 ? choicesFor(thing) : []), ...moreChoices])),
];
