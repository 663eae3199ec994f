const DIGIT = 1;
const LETTER = 2;
const OTHER = 4;
/** Each of these is a class of its own. */
const MARKS = ' .-/:@,';

const CLASS_OF_ASCII = Uint16Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/\d/.test(character)) return DIGIT;
  if (/[a-z]/i.test(character)) return LETTER;
  return OTHER << (MARKS.indexOf(character) + 1);
});

/** One bit for each class of character in the text: digits, ASCII letters, some marks, the rest. */
export function classesIn(text: string): number {
  let classes = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    classes |= code < 128 ? CLASS_OF_ASCII[code] : OTHER;
  }
  return classes;
}
