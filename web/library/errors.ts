/** An item has a NaN or infinite coordinate, or a negative radius. The message names the item and the cause. */
export class InvalidItemError extends RangeError {
  override name = "InvalidItemError";
  /** The item's position in the input, from 0. */
  readonly index: number;

  constructor(message: string, index: number) {
    super(message);
    this.index = index;
  }
}
