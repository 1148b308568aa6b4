/** Offsets into a text in UTF-16 units; the end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Lines and columns count from 1, columns in UTF-16 units; the end column is exclusive. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Place extends Range {
  file: string;
}

/** Replaces `oldText`, which must still stand at the place, by `newText`. */
export interface TextEdit extends Place {
  oldText: string;
  newText: string;
}

/** The index of the last of the ascending `values` that is at most `value`. */
export function floorIndex(values: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (values[middle]! <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Converts between offsets and lines. The text is scanned on first use. */
export class Lines {
  private knownStarts?: number[];

  constructor(private readonly text: string) {}

  private get starts(): number[] {
    if (!this.knownStarts) {
      this.knownStarts = [0];
      const lineEnd = /\r\n?|\n/g;
      while (lineEnd.test(this.text)) this.knownStarts.push(lineEnd.lastIndex);
    }
    return this.knownStarts;
  }

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return floorIndex(this.starts, offset) + 1;
  }

  rangeOf({ start, end }: Span): Range {
    const line = this.lineOf(start);
    const endLine = this.lineOf(end);
    return {
      line,
      column: start - this.starts[line - 1]! + 1,
      endLine,
      endColumn: end - this.starts[endLine - 1]! + 1,
    };
  }

  spanOf(range: Range): Span {
    const offset = (line: number, column: number): number =>
      Math.min((this.starts[line - 1] ?? this.text.length) + column - 1, this.text.length);
    return { start: offset(range.line, range.column), end: offset(range.endLine, range.endColumn) };
  }
}
