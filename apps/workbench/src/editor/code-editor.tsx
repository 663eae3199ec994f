import './editor.css';

import { setDiagnostics } from '@codemirror/lint';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import {
  type ReactNode,
  type RefObject,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
} from 'react';
import { flushSync } from 'react-dom';

import type { Known } from '../language/completion';
import { directiveExtensions, forgetHistory } from './extensions';
import type { Mark } from './marks';

const fromReact = Annotation.define<true>();

interface CodeEditorProps {
  readonly label: string;
  readonly value: string;
  readonly known: Known;
  readonly marks: readonly Mark[];
  /** Read once. */
  readonly extensions: Extension;
  /** By CodeMirror's names of keys. Which keys there are is read once. */
  readonly keys: Readonly<Record<string, () => void>>;
  readonly viewRef?: RefObject<EditorView | undefined>;
  readonly onChange: (value: string) => void;
  readonly onCursor?: (position: number) => void;
}

export function CodeEditor(props: CodeEditorProps): ReactNode {
  const { value, marks } = props;
  const parent = useRef<HTMLDivElement>(null);
  const ownRef = useRef<EditorView>(undefined);
  const viewRef = props.viewRef ?? ownRef;
  const latestProps = useEffectEvent(() => props);

  useLayoutEffect(() => {
    const { value: doc, label, keys, extensions } = latestProps();
    const bindings = Object.keys(keys).map((key) => ({
      key,
      run: () => {
        latestProps().keys[key]();
        return true;
      },
    }));
    const listener = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      const isTyped = docChanged && !transactions.some((each) => each.annotation(fromReact));
      // At once, or a later render would put an older text back over the next key.
      if (isTyped) flushSync(() => latestProps().onChange(state.doc.toString()));
      latestProps().onCursor?.(state.selection.main.head);
    });

    const view = new EditorView({
      parent: parent.current ?? undefined,
      doc,
      selection: { anchor: doc.length },
      extensions: [
        keymap.of(bindings),
        directiveExtensions(() => latestProps().known),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        listener,
        extensions,
      ],
    });
    viewRef.current = view;
    return () => view.destroy();
  }, [viewRef]);

  useLayoutEffect(() => {
    const view = viewRef.current;
    if (!view || view.state.doc.toString() === value) return;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: value },
      selection: { anchor: value.length },
      annotations: fromReact.of(true),
    });
    forgetHistory(view);
  }, [viewRef, value]);

  useEffect(() => {
    const view = viewRef.current;
    if (!view) return;
    const inside = (position: number): number => Math.min(position, view.state.doc.length);
    const placed = marks.map((mark) => ({ ...mark, from: inside(mark.from), to: inside(mark.to) }));
    view.dispatch(setDiagnostics(view.state, placed));
  }, [viewRef, marks]);

  return <div ref={parent} className="code-editor" />;
}
