// Questions that wait for an answer. Each is made when it is asked, and goes when it closes.

import { box, element, setText, textButton } from './dom.js';

function open(title, ...content) {
  const dialog = element('dialog', { ariaLabel: title }, element('h2', {}, title), ...content);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

const close = event => event.target.closest('dialog').close();

// `submit` gets the FormData. If it throws, the form stays and shows why. The promise says whether it went through.
export function askForm(title, fields, action, submit, mood = 'main') {
  const problem = element('p', { className: 'problem', role: 'alert' });
  const send = element('button', { className: mood }, action);
  const form = element('form', {}, ...fields, problem, box('buttons', textButton('Cancel', close), send));
  const dialog = open(title, form);
  form.onsubmit = async event => {
    event.preventDefault();
    if (form.ariaBusy) return;
    form.ariaBusy = 'true';
    try {
      await submit(new FormData(form));
      dialog.close('done');
    } catch (error) {
      setText(problem, error.message);
    }
    form.ariaBusy = null;
  };
  return new Promise(resolve => dialog.addEventListener('close', () => resolve(dialog.returnValue === 'done')));
}

// The keyboard starts on Cancel, so that a second Enter does no harm.
export const confirmFirst = (title, sentence, action, deed) => askForm(title, [element('p', {}, sentence)], action, deed, 'danger');

// A choice is [text, deed], or false to be left out.
export function offer(title, choices) {
  const button = ([text, deed]) =>
    textButton(
      text,
      event => {
        close(event);
        deed();
      },
      'choice',
    );
  const dialog = open(title, box('choices', choices.filter(Boolean).map(button)), box('buttons', textButton('Close', close)));
  dialog.onclick = event => event.target === dialog && dialog.close();
}
