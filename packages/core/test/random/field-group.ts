/** A few lines of a struct, and their part of its value. It may know more of that part than its one field. */
import { changed, givenOf } from "./types.ts";

export class FieldGroup {
  others = () => ({});
  holds = () => true;
  isForbidden = () => false;

  constructor(maker, name, type, lines) {
    this.lines = lines;
    this.make = () => {
      const value = { [name]: type.make() };
      return { ...value, ...this.others(value) };
    };
    this.change = (value) => Object.assign(value, { [name]: changed(type, value[name]) });
    this.given = (value) => {
      maker.onPart?.(this, value);
      return { [name]: givenOf(type, value[name]) };
    };
  }

  /** `others` gives the fields that go with a new value of the one. */
  making(others) {
    return Object.assign(this, { others });
  }

  /** What holds of every file that we wrote, and still does after an edit. */
  knowing(holds) {
    return Object.assign(this, { holds });
  }

  /** The drafts that must be refused. */
  forbidding(isForbidden) {
    return Object.assign(this, { isForbidden });
  }
}
