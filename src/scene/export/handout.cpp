#include "scene/export/handout.hpp"

#include <algorithm>

#include "io/text.hpp"
#include "scene/svg.hpp"

namespace hullscope {
namespace {

constexpr std::size_t usual_figures = 150, most_figures = 600, most_figure_bytes = 48 << 20;

constexpr std::string_view handout_style = R"(
@page { margin: 14mm }
body { font: 10pt/1.4 Inter, 'DejaVu Sans', system-ui, sans-serif; color: #1c2128; background: #fff; max-width: 190mm; margin: 0 auto; padding: 4mm }
h1 { font-size: 18pt; margin: 0 }
h2 { font-size: 10pt; margin: 0 0 1mm }
header p, small { color: #57606a }
small { display: block; font-size: 8pt }
.key { columns: 2 75mm; column-gap: 6mm; font-size: 9pt }
section, figure { break-inside: avoid; margin: 0 0 3mm; overflow-wrap: anywhere }
ol, ul { margin: 0; padding: 0 0 0 7mm }
ul { list-style: none; padding: 0 }
li { white-space: pre-wrap }
li svg { vertical-align: middle; margin-right: 2mm }
main { display: grid; grid-template-columns: repeat(auto-fill, minmax(80mm, 1fr)); gap: 1mm 6mm; margin-top: 4mm }
figure > svg { display: block; box-sizing: border-box; width: 100%; height: auto; border: 1px solid #d0d7de; margin-bottom: 1mm }
figcaption { font-size: 9pt }
)";

std::vector<std::size_t> steps_within(const Timeline& timeline, int depth) {
  std::vector<std::size_t> steps;
  for (std::size_t step = 0; step < timeline.size(); ++step) {
    if (timeline[step].depth <= depth) steps.push_back(step);
  }
  return steps;
}

// Evenly spaced, with the first and the last.
void thin_out(std::vector<std::size_t>& steps, std::size_t most) {
  if (steps.size() <= most) return;
  for (std::size_t i = 0; i < most; ++i) steps[i] = steps[std::uint64_t{i} * (steps.size() - 1) / (most - 1)];
  steps.resize(most);
}

std::string key_html(const Handout& handout, const std::vector<std::size_t>& steps) {
  std::vector<const Listing*> listings;
  std::string html;
  for (const std::size_t step : steps) {
    const Listing* listing = handout.timeline[step].line.listing;
    if (std::find(listings.begin(), listings.end(), listing) != listings.end()) continue;
    listings.push_back(listing);
    const auto item = [](std::string_view line) { return text("<li>{}</li>", xml_escaped(line)); };
    html += text("<section><h2>{}</h2><ol>{}</ol></section>\n", xml_escaped(listing->title),
                 joined(listing->lines(), item, ""));
  }
  const auto entry = [&](const std::pair<Role, std::string_view>& meaning) {
    return text("<li>{}{}</li>", swatch_svg(handout.theme, meaning.first), xml_escaped(meaning.second));
  };
  if (!handout.legend.empty())
    html += text("<section><h2>Legend</h2><ul>{}</ul></section>\n", joined(handout.legend, entry, ""));
  return html;
}

std::string figure_html(const Handout& handout, std::size_t number) {
  const Timeline& timeline = handout.timeline;
  const Step& step = timeline[number];
  std::string details = timeline.breadcrumb(number);
  details += text("{}{}, line {} · {}", details.empty() ? "" : " · ", step.line.listing->title,
                  step.line.number + 1, counted(step.tests, "test"));
  const auto reading_text = [](const Reading& reading) {
    return text("{}: {}", reading.name, reading.value);
  };
  return text(
      "<figure>{}<figcaption><b>Step {}.</b> {}<small>{}</small><small>{}</small></figcaption></figure>\n",
      handout.figure(number), number, xml_escaped(step.sentence), xml_escaped(details),
      xml_escaped(joined(timeline.readings(number), reading_text, " · ")));
}

}  // namespace

std::string handout_html(const Handout& handout) {
  const Timeline& timeline = handout.timeline;
  int depth = handout.depth.value_or(timeline.deepest());
  while (!handout.depth && depth > 0 && steps_within(timeline, depth).size() > usual_figures) --depth;
  std::vector<std::size_t> steps = steps_within(timeline, depth);
  const std::size_t figure_bytes =
      std::max(handout.figure(timeline.size() / 2).size(), handout.figure(timeline.size() - 1).size());
  thin_out(steps, std::clamp<std::size_t>(most_figure_bytes / figure_bytes, 2,
                                          handout.depth ? most_figures : usual_figures));
  const std::string extent =
      steps.size() == timeline.size()
          ? text("All {}.", counted(steps.size(), "step"))
          : text("This shows {} of the {} steps.", grouped(steps.size()), grouped(timeline.size()));
  std::string html =
      text(R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{0}</title>
<style>{1}</style>
<header><h1>{0}</h1><p>{2} {3}{4}</p></header>
<div class="key">
{5}</div>
<main>
)",
           xml_escaped(handout.title), handout_style, xml_escaped(handout.subtitle), extent,
           timeline.abridged() ? " The run was too long to record in full." : "", key_html(handout, steps));
  for (const std::size_t step : steps) html += figure_html(handout, step);
  return html + "</main>\n</html>\n";
}

}  // namespace hullscope
