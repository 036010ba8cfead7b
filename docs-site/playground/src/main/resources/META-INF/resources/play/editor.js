// @ts-check
// A CodeMirror editor in the colours of the site's own code blocks, light or dark.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { java, kotlin } from "@codemirror/legacy-modes/mode/clike";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { notesField } from "./notes.js";

const languages = { java: StreamLanguage.define(java), kotlin: StreamLanguage.define(kotlin) };

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom, tags.typeName], color: "var(--md-code-hl-keyword-color)" },
  { tag: tags.string, color: "var(--md-code-hl-string-color)" },
  { tag: tags.number, color: "var(--md-code-hl-number-color)" },
  { tag: tags.comment, color: "var(--md-code-hl-comment-color)" },
]);

/**
 * @param {"java" | "kotlin"} language
 * @param {string} code
 * @param {() => void} run
 * @param {() => void} edited
 */
export function createEditor(language, code, run, edited) {
  const runKeys = ["Ctrl-Enter", "Mod-Enter"].map((key) => ({ key, run: () => (run(), true) }));
  return new EditorView({
    doc: code,
    extensions: [
      keymap.of([...runKeys, ...defaultKeymap, ...historyKeymap]),
      history(),
      lineNumbers(),
      indentOnInput(),
      indentUnit.of("    "),
      languages[language],
      syntaxHighlighting(colours),
      notesField,
      EditorView.updateListener.of((update) => update.docChanged && edited()),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The example's code" }),
    ],
  });
}
