#include <doctest/doctest.h>

#include <cmath>

#include "hullscope/objects/geometry/conics.hpp"
#include "hullscope/objects/geometry/ovals.hpp"
#include "hullscope/objects/geometry/real_root.hpp"
#include "io/random.hpp"

namespace hullscope::testing {

TEST_CASE("objects: real roots are isolated and compared exactly, repeated and zero ones too") {
  using objects::Polynomial;
  using objects::RealRoot;
  const Polynomial t({BigDyadic(0), BigDyadic(1)});
  const Polynomial two = t * t - Polynomial(2);
  const std::vector<RealRoot> roots = RealRoot::all_of(two * two * t * (t - Polynomial(0x1p-200)));
  REQUIRE_EQ(roots.size(), 4);
  CHECK_EQ(roots[1].compare(BigDyadic(0)), 0);
  CHECK_EQ(roots[2].compare(BigDyadic(0x1p-200)), 0);
  CHECK_EQ(roots[3].compare(BigDyadic(std::sqrt(2))), -1);
  CHECK_EQ(roots[3].sign_of(t * t * t * t - Polynomial(4)), 0);
  CHECK_EQ(roots[0].sign_of(t * t * t + Polynomial(3)), 1);
  CHECK_EQ(roots[3].compare(RealRoot::all_of(two * (t + Polynomial(7))).back()), 0);
  CHECK_EQ(roots[3].compare(RealRoot::all_of(two - Polynomial(1e-60)).back()), -1);
}

TEST_CASE("objects: the filter for two ellipses encloses the exact bitangents") {
  Random random(1);
  int certified = 0;
  for (int trial = 0; trial < 150; ++trial) {
    std::vector<objects::Oval> ovals(2);
    for (objects::Oval& oval : ovals) oval = {random.in_disk(), random.in_disk(), random.in_disk()};
    if (trial % 2 == 0) ovals[1].centre = {ovals[0].centre.x + 1e-3, ovals[0].centre.y};
    const auto quick = objects::conics::filtered_duel(ovals, 0, 1);
    if (!quick) continue;
    ++certified;
    const objects::Duel exact = objects::conics::duel(ovals, 0, 1);
    REQUIRE(std::pair{quick->leader, quick->count} == std::pair{exact.leader, exact.count});
    for (int i = 0; i < exact.count; ++i) {
      CHECK_EQ((quick->bitangents[i].x - exact.bitangents[i].x).sure_sign(), 0);
      CHECK_EQ((quick->bitangents[i].y - exact.bitangents[i].y).sure_sign(), 0);
    }
  }
  CHECK_GE(certified, 145);
}

TEST_CASE("objects: contacts of ellipses at different slopes are told apart far below an ulp") {
  // Stretching a pair along y changes the slope of its bitangent, but not the x of its contacts.
  for (const double shift : {-1e-100, 0.0, 1e-100}) {
    TestCounter counter;
    objects::Ovals ovals({{{0, 0}, {2, 0}, {0, 1}},
                          {{3, 1}, {1, 0}, {0, 2}},
                          {{shift, 0}, {2, 0}, {0, 3}},
                          {{3, 3}, {1, 0}, {0, 6}}},
                         counter);
    const objects::Abscissa plain = ovals.contact(0, ovals.duel(0, 1).bitangents[0]);
    const objects::Abscissa stretched = ovals.contact(2, ovals.duel(2, 3).bitangents[0]);
    CHECK_EQ(ovals.compare(stretched, plain), (shift > 0) - (shift < 0));
  }
}

}  // namespace hullscope::testing
