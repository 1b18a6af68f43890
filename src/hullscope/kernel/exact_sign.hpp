#pragma once

#include "hullscope/kernel/big_dyadic.hpp"
#include "hullscope/kernel/estimate.hpp"
#include "hullscope/kernel/short_dyadic.hpp"

namespace hullscope {

/// The exact sign (−1, 0 or 1) of a polynomial in finite doubles. Write it once, for any number type:
///
///     exact_sign([&]<class N>() { return N(a) * N(d) - N(b) * N(c); });
///
/// It is evaluated as an Estimate, then as a ShortDyadic, then as a BigDyadic, until the sign is certain.
template <class Polynomial>
int exact_sign(const Polynomial& polynomial) {
  if (const auto value = polynomial.template operator()<Estimate>(); value.certain()) return value.sign();
  if (const auto value = polynomial.template operator()<ShortDyadic>(); value.certain()) return value.sign();
  return polynomial.template operator()<BigDyadic>().sign();
}

}  // namespace hullscope
