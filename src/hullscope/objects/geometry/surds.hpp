#pragma once

// Exact signs of sums with square roots, by squaring. `sign` gives the sign of an N; p and q are not
// negative.
namespace hullscope::objects {

/// The sign of a + b√p.
template <class N, class Sign>
int surd_sign(const N& a, const N& b, const N& p, const Sign& sign) {
  const int first = sign(a);
  const int second = sign(b);
  if (second == 0 || first == second) return first;
  return first == 0 ? second * sign(p) : first * sign(a * a - b * b * p);
}

/// The sign of (a + b√p) + (c + d√p)√q.
template <class N, class Sign>
int surd_sign(const N& a, const N& b, const N& c, const N& d, const N& p, const N& q, const Sign& sign) {
  const int first = surd_sign(a, b, p, sign);
  const int second = surd_sign(c, d, p, sign);
  if (second == 0 || first == second) return first;
  if (first == 0) return second * sign(q);
  const N mixed = a * b - c * d * q;
  return first * surd_sign(a * a + b * b * p - (c * c + d * d * p) * q, mixed + mixed, p, sign);
}

}  // namespace hullscope::objects
