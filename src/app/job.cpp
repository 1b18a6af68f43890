#include "app/job.hpp"

#include <new>

#include "io/link_fields.hpp"

namespace hullscope {
namespace {

constexpr Index most_items_on_the_spot = 3000;
constexpr std::size_t most_bytes_on_the_spot = 100'000;

ReadOptions read_options(const std::string& settings) {
  ReadOptions options{.limits = page_read_limits};
  for (const std::string_view line : split(settings, '\n')) {
    const std::string_view key = line.substr(0, line.find('='));
    const std::string_view value = line.substr(line.find('=') + 1);
    if (key == "problem") options.problem = problem_named(value);
    for (const ReadSetting& setting : read_settings()) {
      if (setting.key == key) options.*setting.value = value;
    }
  }
  return options;
}

// Among objects, three bare numbers could be a disk as well as a point in space.
void ask_if_disks(const Job& job, const Input& input) {
  if (job.scene.input.problem() != Problem::objects || input.problem() != Problem::hull3d) return;
  if (job.text.find_first_not_of("0123456789+-eE.,; \t\r\n") != std::string::npos ||
      read_options(job.settings).problem)
    return;
  throw ReadQuestion(
      "each row has three numbers. What are they?",
      {{"Disks: x, y and radius", "problem", "objects"}, {"Points in space", "problem", "hull3d"}});
}

void read_job_file(const Job& job, Reply& reply) {
  reply.is_whole = is_scene_file(job.text) || looks_like_link(job.text);
  if (reply.is_whole) {
    reply.scene = is_scene_file(job.text) ? read_scene_file(job.text, most_page_items) : read_link(job.text);
    return;
  }
  const LoadedInput loaded = read_input(job.text, job.file_name, read_options(job.settings));
  ask_if_disks(job, loaded.input);
  reply.scene = scene_for(loaded.input, job.scene);
  reply.notes = joined(
      loaded.notes, [](const std::string& note) { return note; }, " ");
}

void get_scene(const Job& job, Reply& reply) {
  switch (job.source) {
    case Job::Source::scene: return;
    case Job::Source::file: return read_job_file(job, reply);
    case Job::Source::link:
      reply.scene = read_link(job.text);
      reply.is_whole = true;
      return;
    case Job::Source::recipe:
      reply.scene =
          scene_for(generate(*job.scene.recipe, job.scene.input.problem(), most_page_items), job.scene);
      reply.scene.recipe = job.scene.recipe;
      return;
  }
}

// A few characters of a link can ask for a million items.
bool generates_many(const std::string& text) {
  const bool is_file = is_scene_file(text);
  if (!is_file && !looks_like_link(text)) return false;
  try {
    const std::string_view fields = std::string_view(text).substr(text.find(is_file ? '\n' : '#') + 1);
    return parse_whole(LinkFields(fields).peek("n")) > most_items_on_the_spot;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool Job::is_large() const {
  if (source == Source::scene) return scene.input.size() > most_items_on_the_spot;
  if (source == Source::recipe) return scene.recipe->n > most_items_on_the_spot;
  return text.size() > most_bytes_on_the_spot || generates_many(text);
}

Reply perform(const Job& job, const TestCounter::Pulse& pulse) {
  const std::string place = job.file_name.empty() ? "" : job.file_name + ": ";
  try {
    Reply reply;
    get_scene(job, reply);
    if (pulse) pulse(0);
    reply.outcome = run_scene(job.source == Job::Source::scene ? job.scene : reply.scene, pulse);
    return reply;
  } catch (const ReadQuestion& question) {
    Reply reply{place + question.what()};
    for (const ReadChoice& choice : question.choices)
      reply.answers.insert(reply.answers.end(), {choice.title, choice.key + "=" + choice.value});
    return reply;
  } catch (const std::bad_alloc&) {
    return {place + "There is not enough memory for this input. The present one is kept."};
  } catch (const UsageError& error) {
    return {job.source == Job::Source::link ? text("This link cannot be opened: {}.", error.what())
                                            : place + error.what()};
  } catch (const std::exception& error) {
    return {place + error.what()};
  }
}

}  // namespace hullscope
