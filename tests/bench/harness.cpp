#include "harness.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <utility>

#include "heap.hpp"

namespace hullscope::bench {
namespace {

std::vector<std::string> chosen_sections;
bool large_inputs = false;
bool all_agree = true;

double now(Clock clock) {
  timespec time;
  clock_gettime(clock == Clock::thread ? CLOCK_THREAD_CPUTIME_ID : CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec * 1e-9;
}

[[gnu::target_clones("avx2", "default")]] std::uint64_t sum_of_words(std::span<const std::byte> input) {
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < input.size() / sizeof sum; ++i) {
    std::uint64_t word;
    std::memcpy(&word, &input[i * sizeof word], sizeof word);
    sum += word;
  }
  return sum;
}

std::string three_digits(double value) { return fixed_text(value, value < 10 ? 2 : value < 100 ? 1 : 0); }

}  // namespace

bool section(const std::string& name, const std::string& title) {
  if (!chosen_sections.empty() && std::count(chosen_sections.begin(), chosen_sections.end(), name) == 0) {
    return false;
  }
  std::printf("\n### %s\n\n", title.c_str());
  return true;
}

bool large_inputs_wanted() { return large_inputs; }

// Watching the heap slows a run that allocates often, so there is always a second run.
Timing measure(const Work& work, Clock clock) {
  Timing best{INFINITY, 0};
  double total = 0;
  for (int runs = 0; runs < 2 || (runs < 25 && total < (runs < 3 ? 2 : 0.3)); ++runs) {
    if (runs == 0) start_watching_heap();
    const double start = now(clock);
    work();
    const double seconds = now(clock) - start;
    if (runs == 0) best.peak_bytes = stop_watching_heap();
    best.seconds = std::min(best.seconds, seconds);
    total += seconds;
  }
  return best;
}

double read_seconds(std::span<const std::byte> input) {
  [[maybe_unused]] static volatile std::uint64_t sink;
  return measure([&] { sink = sum_of_words(input); }).seconds;
}

void require_agreement(bool agree, const std::string& what) {
  if (agree) return;
  std::fprintf(stderr, "bench: results differ: %s\n", what.c_str());
  all_agree = false;
}

std::string fixed_text(double value, int decimals) {
  char text[64];
  std::snprintf(text, sizeof text, "%.*f", decimals, value);
  return text;
}

std::string duration_text(double seconds) {
  if (seconds >= 1) return three_digits(seconds) + " s";
  if (seconds >= 1e-4) return three_digits(seconds * 1e3) + " ms";
  return seconds >= 1e-6 ? three_digits(seconds * 1e6) + " µs" : three_digits(seconds * 1e9) + " ns";
}

std::string bytes_text(std::size_t bytes) { return three_digits(bytes / 1e6) + " MB"; }

std::string ratio_text(double ratio) { return three_digits(ratio) + "×"; }

void print_row(const std::vector<std::string>& cells) {
  for (const std::string& cell : cells) std::printf("| %s ", cell.c_str());
  std::puts("|");
  std::fflush(stdout);
}

void print_head(const std::vector<std::string>& titles) {
  print_row(titles);
  std::printf("|---|");
  for (std::size_t i = 1; i < titles.size(); ++i) std::printf("--:|");
  std::puts("");
}

PeerTable::PeerTable(std::vector<std::string> peer_names) : peer_names_(std::move(peer_names)) {
  std::vector<std::string> titles{"Input", "One read", "Hullscope"};
  titles.insert(titles.end(), peer_names_.begin(), peer_names_.end());
  titles.insert(titles.end(), {"Ratio", "Target", "Input size", "Extra memory", "Fastest peer's"});
  print_head(titles);
}

void PeerTable::row(const std::string& name, std::span<const std::byte> input, double target,
                    const Work& ours, const std::vector<Peer>& peers) const {
  Timing own = measure(ours);
  std::vector<Timing> timings;
  timings.reserve(peers.size());
  for (const Peer& peer : peers) timings.push_back(peer.run ? measure(peer.run) : Timing{INFINITY, 0});
  // A shared host has slow spells of some seconds, so both sides get further turns.
  Timing& rival = *std::min_element(timings.begin(), timings.end(),
                                    [](const Timing& a, const Timing& b) { return a.seconds < b.seconds; });
  for (int turn = 1; turn < 3; ++turn) {
    own.seconds = std::min(own.seconds, measure(ours).seconds);
    rival.seconds = std::min(rival.seconds, measure(peers[&rival - timings.data()].run).seconds);
  }
  std::vector<std::string> cells{name, duration_text(read_seconds(input)), duration_text(own.seconds)};
  for (std::size_t i = 0; i < peers.size(); ++i) {
    if (!peers[i].run) {
      cells.emplace_back("not run");
      continue;
    }
    const bool agrees = peers[i].agrees();
    require_agreement(agrees, peer_names_[i] + " on " + name);
    cells.push_back(duration_text(timings[i].seconds) + (agrees ? "" : " (differs)"));
  }
  const double ratio = rival.seconds / own.seconds;
  cells.insert(cells.end(),
               {ratio_text(ratio), fixed_text(target, 0) + (ratio < target ? "×, missed" : "×"),
                bytes_text(input.size()), bytes_text(own.peak_bytes), bytes_text(rival.peak_bytes)});
  print_row(cells);
}

}  // namespace hullscope::bench

int main(int count, char** arguments) {
  using namespace hullscope::bench;
  chosen_sections.assign(arguments + 1, arguments + count);
  large_inputs = std::erase(chosen_sections, "--large") > 0;
  run_benchmarks();
  return all_agree ? 0 : 1;
}
