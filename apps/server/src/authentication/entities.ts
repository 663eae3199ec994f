import { KnownLogin, LoginAllowance } from './logins/login-limit.entity';

export const AUTHENTICATION_ENTITIES = [LoginAllowance, KnownLogin];
