import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  pickedCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, redo, undo } from '@codemirror/commands';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, tooltips } from '@codemirror/view';

import { choicesAfter, type Known } from '../language/completion';
import { tokensOf } from '../language/tokens';
import { STYLE_NONCE } from '../shell/nonce';

const undoHistory = new Compartment();

const colours = EditorView.decorations.compute(['doc'], (state) =>
  Decoration.set(
    tokensOf(state.doc.toString()).map(({ kind, from, to }) =>
      Decoration.mark({ class: `token-${kind}` }).range(from, to),
    ),
  ),
);

/** Left to replace a selection, the browser keeps its colour in a style that the policy forbids. */
const typingOverSelection = EditorView.domEventHandlers({
  beforeinput(event, view) {
    const selected = getSelection();
    if (event.inputType !== 'insertText' || !selected || selected.isCollapsed) return false;
    const range = selected.getRangeAt(0);
    const from = view.posAtDOM(range.startContainer, range.startOffset);
    const to = view.posAtDOM(range.endContainer, range.endOffset);
    const insert = event.data ?? '';
    const selection = { anchor: from + insert.length };
    view.dispatch({ changes: { from, to, insert }, selection, userEvent: 'input.type' });
    return true;
  },
});

/** What every editor of directives has. */
export function directiveExtensions(known: () => Known): Extension {
  return [
    EditorView.cspNonce.of(STYLE_NONCE),
    // A carriage return in a column's name must stay one.
    EditorState.lineSeparator.of('\n'),
    EditorView.clipboardInputFilter.of((text) => text.replaceAll('\r\n', '\n')),
    EditorView.lineWrapping,
    colours,
    typingOverSelection,
    undoHistory.of(history()),
    tooltips({ position: 'fixed' }),
    autocompletion({
      override: [(context) => complete(context, known())],
      icons: false,
      interactionDelay: 0,
      activateOnCompletion: ({ type }) => type === 'directive',
    }),
    keymap.of([
      { key: 'Tab', run: acceptCompletion },
      // Unlike CodeMirror's own, these let the key pass to the page when they have nothing to do.
      { key: 'Mod-z', run: undo, shift: redo },
      { key: 'Mod-y', run: redo },
      ...defaultKeymap,
    ]),
  ];
}

/** Undo must not lead back into a text that the editor held for another purpose. */
export function forgetHistory(view: EditorView): void {
  view.dispatch({ effects: undoHistory.reconfigure([]) });
  view.dispatch({ effects: undoHistory.reconfigure(history()) });
}

function complete(context: CompletionContext, known: Known): CompletionResult | null {
  const before = context.state.sliceDoc(0, context.pos);
  const found = choicesAfter(before, known);
  if (!found) return null;
  const { from, matchFrom, choices } = found;

  if (!context.explicit) {
    const typed = before.slice(from);
    const isComplete = choices.some(({ insert }) => insert.trimEnd() === typed);
    const isUnbegun = typed === '' && choices.some(({ insert }) => !insert.startsWith(':'));
    // An open list takes Enter, which is then meant for the whole line.
    if (isComplete || isUnbegun) return null;
  }

  const options = choices.map(({ kind, label, insert, detail }): Completion => ({
    label,
    detail,
    type: kind,
    boost: kind === 'column' ? 50 : 0,
    apply: (view, completion, _, to) =>
      view.dispatch({
        ...insertCompletionText(view.state, insert, from, to),
        annotations: pickedCompletion.of(completion),
      }),
  }));
  return { from: matchFrom, options };
}
