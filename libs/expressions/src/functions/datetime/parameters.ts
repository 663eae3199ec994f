import { param, type Parameter } from '../../contract';

export const date = param.date('date').nullGives(null);
export const time = param.time('time').nullGives(null);
export const datetime = param.datetime('datetime').nullGives(null);

export function offset(name: string): Parameter<number> {
  return param.int(name).nullAs(0);
}

// No literal has these types, so the examples make them.
export const A_DATE = "datetime:GetDate('2024-02-29')";
export const A_TIME = "datetime:GetTime('23:45:10.123456')";
export const A_DATETIME = "datetime:GetDateTime('2024-02-29 23:45:10')";
