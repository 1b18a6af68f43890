#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

// What the benchmarks share. Each defines `run_benchmarks`, and prints Markdown on standard output.
namespace hullscope::bench {

void run_benchmarks();

/// Whether the command line selects this section. If so, prints its title. The usual names are `peers`,
/// `scaling`, `textbook` and `threads`.
bool section(const std::string& name, const std::string& title);

/// Whether --large was given.
bool large_inputs_wanted();

using Work = std::function<void()>;

/// CPU time of the calling thread, which other load disturbs least; or wall time, for work on several
/// threads.
enum class Clock { thread, wall };

struct Timing {
  double seconds;
  /// The most heap that the first run held beyond what was held before it, its result included.
  std::size_t peak_bytes;
};

/// The best of up to 25 runs: as many as fit in 0.3 s, and at least three unless they pass 2 s together.
Timing measure(const Work& work, Clock clock = Clock::thread);

/// The time of one plain read of the bytes.
double read_seconds(std::span<const std::byte> input);

/// Reports on standard error that results differ, and makes the program's exit status 1.
void require_agreement(bool agree, const std::string& what);

std::string duration_text(double seconds);
std::string bytes_text(std::size_t bytes);
std::string ratio_text(double ratio);
std::string fixed_text(double value, int decimals);

/// Prints the head of a table whose first column is text and whose others are figures.
void print_head(const std::vector<std::string>& titles);
void print_row(const std::vector<std::string>& cells);

struct Peer {
  /// Timed. It keeps its result; its input is converted beforehand.
  Work run;
  /// Not timed. Compares the kept result with ours, which is ready by then.
  std::function<bool()> agrees;
};

/// A table of our time beside the peers', with the ratio to the fastest of them.
class PeerTable {
 public:
  explicit PeerTable(std::vector<std::string> peer_names);

  /// `peers` come in the order of their names; one with no `run` is left out. `target` is the ratio aimed at.
  void row(const std::string& name, std::span<const std::byte> input, double target, const Work& ours,
           const std::vector<Peer>& peers) const;

 private:
  std::vector<std::string> peer_names_;
};

}  // namespace hullscope::bench
