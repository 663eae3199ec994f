export const CONDITION_RULES =
  'A condition is true when it gives `true`, or the text `true` in any letter case. Other text and null are false, and any other type fails the run.';
