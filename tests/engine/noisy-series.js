/** A broken line through `knots` at t = 1..length, plus uniform noise from a Lehmer generator. */
export function noisySeries({ knots, length, noise = 0, seed = 1 }) {
  let state = seed;
  return Array.from({ length }, (_, i) => {
    const t = i + 1;
    const k = Math.min(
      knots.findLastIndex(([at]) => at <= t),
      knots.length - 2,
    );
    const [[t0, y0], [t1, y1]] = [knots[k], knots[k + 1]];
    state = (state * 48271) % 2147483647;
    return y0 + ((y1 - y0) * (t - t0)) / (t1 - t0) + noise * (2 * (state / 2147483647) - 1);
  });
}
