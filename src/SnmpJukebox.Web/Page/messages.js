// The recorded messages: listening to one here, uploading and deleting.

import { call, tell } from './api.js';
import { askForm, confirmFirst } from './dialogs.js';
import { card, element, iconButton, textButton } from './dom.js';
import { textField } from './fields.js';
import { PagedList } from './list.js';
import { names } from './rows.js';
import { listen, store } from './store.js';
import { clock } from './words.js';

const largestUpload = 50_000_000;
const sources = { builtIn: 'built in', folder: 'from the messages folder', upload: 'uploaded' };

const pathOf = name => `messages/${encodeURIComponent(name)}`;

// It sounds in this browser only. A second press stops it.
function preview(audio, name) {
  const wasPlaying = !audio.paused && audio.title === name;
  audio.pause();
  if (wasPlaying) return;
  audio.title = name;
  audio.src = `api/${pathOf(name)}/sound`;
  audio.play().catch(error => error.name === 'AbortError' || tell(`${name} cannot be played here.`));
}

function upload() {
  const name = textField('Name', { name: 'name', required: true }, 'An upload that has this name already is replaced.');
  const file = textField('Recording', { name: 'file', type: 'file', accept: 'audio/*', required: true }, 'At most 5 minutes and 50 MB.');
  file.onchange = event => (name.control.value ||= event.target.files[0]?.name.replace(/\.[^.]*$/, '') ?? '');
  askForm('Upload a message', [file, name], 'Upload', values => {
    if (values.get('file').size > largestUpload) throw new Error('That file is larger than 50 MB.');
    return call('PUT', pathOf(values.get('name').trim()), values.get('file'));
  });
}

function row(audio, { name, source, length, flaw }) {
  const remove = () =>
    confirmFirst('Delete the message', `${name} goes for good, and timers that name it fall silent.`, 'Delete', () =>
      call('DELETE', pathOf(name)),
    );
  return element(
    'li',
    {},
    names(name, sources[source], flaw || clock(length)),
    !flaw && iconButton('play', `Preview ${name}`, () => preview(audio, name)),
    source === 'upload' && store.session.mayEditMessages && iconButton('remove', `Delete ${name}`, remove),
  );
}

export function messagesCard(signal) {
  const audio = new Audio();
  const list = new PagedList({ path: 'messages', row: message => row(audio, message), size: 20, offsetName: 'messages' });
  signal.addEventListener('abort', () => audio.pause());
  listen('messages', () => list.refresh(), signal);
  list.refresh();
  return card('Messages', [store.session.mayEditMessages && textButton('Upload', upload)], list.element);
}
