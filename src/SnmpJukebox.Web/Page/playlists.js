// Making and changing stored playlists.

import { call, change, readAll, tell } from './api.js';
import { askForm, confirmFirst, offer } from './dialogs.js';
import { textField } from './fields.js';

export const isStored = playlist => playlist.detail === '';

export const askName = (title, action, submit, value = '') =>
  askForm(title, [textField('Name', { name: 'name', value, required: true, maxLength: 255 })], action, values =>
    submit(values.get('name')),
  );

export const createPlaylist = (then = () => {}) =>
  askName('New playlist', 'Create', async name => then({ id: (await call('POST', 'playlists', { name })).id, name }));

export async function addToPlaylist({ kind, id, name }) {
  const add = playlist => change('POST', `playlists/${playlist.id}/entries`, { kind, id }, `Added ${name} to ${playlist.name}.`);
  const playlists = await readAll('playlists').catch(error => tell(error.message));
  if (!playlists) return;
  const stored = playlists.filter(isStored).map(playlist => [playlist.name, () => add(playlist)]);
  offer(`Add ${name} to`, [...stored, ['A new playlist', () => createPlaylist(add)]]);
}

export function playlistChoices(playlist, afterDeleting = () => {}) {
  const path = `playlists/${playlist.id}`;
  const remove = () => call('DELETE', path).then(afterDeleting);
  return !isStored(playlist)
    ? []
    : [
        ['Rename', () => askName('Rename the playlist', 'Rename', name => call('PATCH', path, { name }), playlist.name)],
        ['Delete', () => confirmFirst('Delete the playlist', `${playlist.name} goes for good. Its songs stay.`, 'Delete', remove)],
      ];
}
