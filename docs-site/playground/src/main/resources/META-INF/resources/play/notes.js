// @ts-check
// Shows values, exceptions and compiler errors at the ends of an editor's lines, until the next edit.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";

/** @typedef {{ line: number, kind: "VALUE" | "THROWN" | "UNCAUGHT" | "FAILED" | "ERROR", text: string }} Note */

class NotesWidget extends WidgetType {
  /** @param {Note[]} notes */
  constructor(notes) {
    super();
    this.notes = notes;
  }

  toDOM() {
    const all = document.createElement("span");
    for (const { line, kind, text } of this.notes) {
      const note = all.appendChild(document.createElement("span"));
      note.className = `play-note play-note--${kind.toLowerCase()}`;
      note.dataset.line = String(line);
      note.textContent = text;
    }
    return all;
  }

  ignoreEvent() {
    return false;
  }
}

/**
 * The real value takes the place of a "// =>" comment, which an edit may have made untrue.
 * @param {import("@codemirror/state").Line} line
 * @param {Note[]} notes
 */
function decorate(line, notes) {
  const widget = new NotesWidget(notes);
  const comment = notes[0].kind === "ERROR" ? null : /^((?:[^"]|"(?:\\.|[^"\\])*")*?) *\/\/ =>/.exec(line.text);
  return comment
    ? Decoration.replace({ widget }).range(line.from + comment[1].length, line.to)
    : Decoration.widget({ widget, side: 1 }).range(line.to);
}

/** @type {import("@codemirror/state").StateEffectType<Note[]>} */
export const setNotes = StateEffect.define();

export const notesField = StateField.define({
  create: () => Decoration.none,
  update(shown, { docChanged, effects, newDoc }) {
    const notes = effects.find((effect) => effect.is(setNotes))?.value;
    if (!notes) {
      return docChanged ? Decoration.none : shown;
    }
    const byLine = Map.groupBy(notes, (note) => Math.min(Math.max(note.line, 1), newDoc.lines));
    return Decoration.set(Array.from(byLine, ([line, some]) => decorate(newDoc.line(line), some)), true);
  },
  // The caret steps over a hidden comment in one go.
  provide: (field) => [EditorView.decorations.from(field), EditorView.atomicRanges.of((view) => view.state.field(field))],
});
