export { CurrencyFormat } from './currency-format';
export type { AmountReading } from './currency-format';
