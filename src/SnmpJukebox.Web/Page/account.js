// Logging in and out.

import { call, change } from './api.js';
import { connect } from './connection.js';
import { askForm } from './dialogs.js';
import { byId, setText } from './dom.js';
import { textField } from './fields.js';
import { listen, store } from './store.js';

let isAsking = false;

async function logIn() {
  if (isAsking) return;
  isAsking = true;
  const fields = [
    textField('Name', { name: 'name', autocomplete: 'username', autocapitalize: 'none', required: true }),
    textField('Password', { name: 'password', type: 'password', autocomplete: 'current-password', required: true }),
  ];
  const isIn = await askForm('Log in', fields, 'Log in', values => call('POST', 'session', Object.fromEntries(values)));
  isAsking = false;
  if (isIn) connect();
}

const logOut = () => change('DELETE', 'session').then(connect);

export function followAccount() {
  const button = byId('account');
  button.onclick = () => (store.session.name ? logOut() : logIn());
  listen('connected', () => {
    const { name, access, hasAccounts } = store.session;
    button.hidden = !hasAccounts;
    button.title = name ?? '';
    setText(button, name ? 'Log out' : 'Log in');
    if (access === 'none' && hasAccounts) logIn();
  });
}
