/** A group of directives. Each has a file of its name in the family's folder. */
export interface Family {
  readonly folder: string;
  readonly title: string;
  readonly directives: readonly string[];
}
