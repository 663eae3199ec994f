import { type ReactNode, useState } from 'react';

import { logIn } from '../api/session';
import { useAction } from '../state/use-action';
import { usePageTitle } from '../state/use-page-title';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { ErrorNotice } from '../ui/notice';
import logo from './logo.svg';

export function LoginPage(): ReactNode {
  const [name, setName] = useState('');
  const [password, setPassword] = useState('');
  const login = useAction();
  usePageTitle('Log in');

  return (
    <main className="login">
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          login.run(() => logIn(name, password));
        }}
      >
        <img src={logo} alt="" width={36} height={36} />
        <h1>Log in to Drover</h1>
        <TextField
          label="Name"
          autoComplete="username"
          autoFocus
          required
          value={name}
          onChange={setName}
        />
        <TextField
          label="Password"
          type="password"
          autoComplete="current-password"
          required
          value={password}
          onChange={setPassword}
        />
        <ErrorNotice error={login.error} attempt="log in" />
        <Button type="submit" look="primary" isBusy={login.isBusy}>
          Log in
        </Button>
      </form>
    </main>
  );
}
