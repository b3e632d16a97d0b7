/** A number written to `bits` has its exponent and the start of its fraction in `words[HIGH_WORD]`. */
export const bits = new Float64Array(1);
export const words = new Int32Array(bits.buffer);
export const HIGH_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0];

/**
 * A smooth function as 64 cubic pieces to the octave, good to about 10⁻⁹ of its size. It stands in for a chain of
 * logarithms and exponentials, each of which would have to wait for the last.
 */
export class Curve {
  /** For each piece, its middle and four coefficients. */
  private readonly pieces: Float64Array;
  private readonly firstPiece: number = 0;

  /** For arguments from 2^`fromOctave` up to, but not including, 2^`toOctave`. */
  constructor(exact: (x: number) => number, fromOctave: number, toOctave: number) {
    this.firstPiece = 64 * (1023 + fromOctave);
    this.pieces = new Float64Array(5 * 64 * (toOctave - fromOctave));
    let at = 0;
    for (let octave = fromOctave; octave < toOctave; octave++) {
      const width = 2 ** octave / 64;
      // Chebyshev's nodes, in pairs about the middle, which part the even coefficients from the odd.
      const far = 0.46194 * width;
      const near = 0.19134 * width;
      const span = far * far - near * near;
      for (let piece = 64; piece < 128; piece++, at += 5) {
        const middle = (piece + 0.5) * width;
        const farLeft = exact(middle - far);
        const nearLeft = exact(middle - near);
        const nearRight = exact(middle + near);
        const farRight = exact(middle + far);
        const nearSlope = (nearRight - nearLeft) / (2 * near);
        const square = (farRight + farLeft - nearRight - nearLeft) / (2 * span);
        const cube = ((farRight - farLeft) / (2 * far) - nearSlope) / span;
        this.pieces[at] = middle;
        this.pieces[at + 1] = (nearRight + nearLeft) / 2 - square * near * near;
        this.pieces[at + 2] = nearSlope - cube * near * near;
        this.pieces[at + 3] = square;
        this.pieces[at + 4] = cube;
      }
    }
  }

  at(x: number): number {
    const { pieces } = this;
    bits[0] = x;
    // The exponent and the first six bits of the fraction number the piece.
    const at = 5 * ((words[HIGH_WORD] >> 14) - this.firstPiece);
    const t = x - pieces[at];
    return pieces[at + 1] + t * pieces[at + 2] + t * t * (pieces[at + 3] + t * pieces[at + 4]);
  }
}
