import { change, inZone, mayControl, mayRequest } from './api.js';
import { byId, iconButton, element, names, textButton } from './dom.js';
import { PagedList } from './list.js';

let list;

function row(entry, { total }) {
  const title = entry.song?.title ?? 'A song whose file is away';
  const path = inZone(`/queue/${entry.index}`);
  const isWaiting = entry.position > 1;
  const vote = () => change('POST', inZone('/requests'), { id: entry.song?.id, place: entry.hasMyVote ? 'unvote' : 'vote' });
  const move = step => () => {
    list.focusShift = step;
    change('PATCH', path, { position: entry.position + step });
  };
  const label = names(title, [entry.song?.artist]);
  if (entry.requester) label.append(element('small', { className: 'quiet', title: entry.requester }, `for ${entry.isMine ? 'you' : entry.requester}`));
  return element('li', { className: isWaiting ? '' : 'playing' },
    label,
    isWaiting && iconButton('vote', `Vote for ${title}, which has ${entry.votes}`, vote, { ariaPressed: String(entry.hasMyVote), disabled: !mayRequest() || !entry.takesVotes }, entry.votes),
    isWaiting && mayControl() && iconButton('up', `Move ${title} up`, move(-1), { disabled: entry.position === 2 }),
    isWaiting && mayControl() && iconButton('down', `Move ${title} down`, move(1), { disabled: entry.position === total }),
    (mayControl() || (mayRequest() && entry.isMine)) && iconButton('remove', `Remove ${title}`, () => change('DELETE', path)));
}

function save() {
  const name = prompt('Save the queue as a playlist called');
  if (name) change('POST', inZone('/playlists'), { name }, `Saved ${name}.`);
}

byId('queue-tools').append(
  textButton('Shuffle', () => change('PATCH', inZone('/queue'), { action: 'shuffle' })),
  textButton('Save', save),
  textButton('Clear', () => confirm('Remove all waiting songs?') && change('PATCH', inZone('/queue'), { action: 'clearWaiting' })));

export function resetQueue() {
  list = new PagedList({ path: () => inZone('/queue'), row, empty: 'The queue is empty. Songs that you add from the library show here.' });
  byId('queue-list').replaceChildren(list.element);
}

export const refreshQueue = () => list.refresh();
