import { Matrix as RealMatrix } from 'ml-matrix';
import { allocate, packed } from './matrix.js';

/**
 * An input for the decompositions of ml-matrix that lies in one array, as do the working copies made of it. The
 * library's own class makes a buffer for each row, which costs more than a small decomposition does.
 */
export class FlatMatrix extends RealMatrix {
  constructor(
    override readonly rows: number,
    override readonly columns: number,
    private readonly flat = allocate(rows * columns),
  ) {
    super(0, 0);
  }

  override get(row: number, column: number): number {
    return this.flat[row * this.columns + column];
  }

  override set(row: number, column: number, value: number): this {
    this.flat[row * this.columns + column] = value;
    return this;
  }

  override clone(): this {
    return new FlatMatrix(this.rows, this.columns, packed(this.flat)) as this;
  }

  override transpose(): FlatMatrix {
    const result = new FlatMatrix(this.columns, this.rows);
    for (let i = 0; i < this.rows; i++)
      for (let j = 0; j < this.columns; j++) result.set(j, i, this.get(i, j));
    return result;
  }
}
