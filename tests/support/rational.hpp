#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <span>
#include <vector>

// The oracles' arithmetic. It shares no code with the kernel.
namespace hullscope::testing {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

/// Doubles as integers on one scale: value i is exactly `integers[i] · unit`. Far quicker than rationals.
struct Scaled {
  std::vector<Integer> integers;
  Rational unit;
};
Scaled scaled(std::span<const double> values);

Rational exact(double value);

/// The nearest double, ties to even, found by bisection over the doubles.
double nearest_double(const Rational& value);

}  // namespace hullscope::testing
