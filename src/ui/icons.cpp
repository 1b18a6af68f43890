#include "ui/icons.hpp"

#include <vector>

#include "io/text.hpp"

namespace hullscope {
namespace {

struct Icon {
  std::string_view name;
  /// On a grid of 20: parts separated by |, each a letter and its numbers. L is a line, P an outline,
  /// F a filled convex polygon, O a circle (x, y, radius) and D a disc.
  std::string_view parts;
};

constexpr Icon icons[] = {
    {"play", "F 6 3.5 16.5 10 6 16.5"},
    {"pause", "F 5 4 8.5 4 8.5 16 5 16|F 11.5 4 15 4 15 16 11.5 16"},
    {"back", "L 12.5 4.5 7 10 12.5 15.5"},
    {"forward", "L 7.5 4.5 13 10 7.5 15.5"},
    {"phase-back", "L 9.5 5 4.5 10 9.5 15|L 15.5 5 10.5 10 15.5 15"},
    {"phase-forward", "L 10.5 5 15.5 10 10.5 15|L 4.5 5 9.5 10 4.5 15"},
    {"first", "L 5.5 4.5 5.5 15.5|L 14.5 5 9.5 10 14.5 15"},
    {"last", "L 14.5 4.5 14.5 15.5|L 5.5 5 10.5 10 5.5 15"},
    {"unfold", "L 10 3 10 11.5|L 6 8 10 12 14 8|D 5 16 1.3|D 10 16 1.3|D 15 16 1.3"},
    {"undo", "L 7.5 3.5 3.5 7.5 7.5 11.5|L 3.5 7.5 12 7.5 15 8.7 16.3 11.7 15 14.7 12 16 8 16"},
    {"redo", "L 12.5 3.5 16.5 7.5 12.5 11.5|L 16.5 7.5 8 7.5 5 8.7 3.7 11.7 5 14.7 8 16 12 16"},
    {"delete", "L 3.5 5.5 16.5 5.5|L 7.5 5.5 7.5 3 12.5 3 12.5 5.5|L 5 5.5 6 17 14 17 15 5.5"},
    {"zoom-in", "O 8.5 8.5 5.8|L 13 13 17.5 17.5|L 6 8.5 11 8.5|L 8.5 6 8.5 11"},
    {"zoom-out", "O 8.5 8.5 5.8|L 13 13 17.5 17.5|L 6 8.5 11 8.5"},
    {"fit", "L 3 7 3 3 7 3|L 13 3 17 3 17 7|L 17 13 17 17 13 17|L 7 17 3 17 3 13|D 10 10 1.8"},
    {"follow", "P 2 5.5 13 5.5 13 14.5 2 14.5|L 13 8.5 18 6 18 14 13 11.5"},
    {"full-page", "L 8.5 4.5 3.5 4.5 3.5 16.5 15.5 16.5 15.5 11.5|L 11.5 3 17 3 17 8.5|L 17 3 9.5 10.5"},
    {"code", "L 3 4.5 14 4.5|L 7 8.2 17 8.2|L 7 11.8 14 11.8|L 3 15.5 11 15.5"},
    {"options", "L 3 6 17 6|L 3 14 17 14|D 7.5 6 2.5|D 12.5 14 2.5"},
    {"example", "P 10 2.5 12.3 7.5 17.6 8 13.6 11.7 14.7 17 10 14.3 5.3 17 6.4 11.7 2.4 8 7.7 7.5"},
    {"gallery",
     "P 3 3 8.5 3 8.5 8.5 3 8.5|P 11.5 3 17 3 17 8.5 11.5 8.5|P 3 11.5 8.5 11.5 8.5 17 3 17|P 11.5 11.5 17 "
     "11.5 17 17 11.5 17"},
    {"generate", "P 3 3 17 3 17 17 3 17|D 6.8 6.8 1.3|D 10 10 1.3|D 13.2 13.2 1.3"},
    {"data", "P 3 4 17 4 17 16 3 16|L 3 8 17 8|L 3 12 17 12|L 10 4 10 16"},
    {"export", "L 10 3 10 12.5|L 6 9 10 13 14 9|L 3.5 13 3.5 17 16.5 17 16.5 13"},
    {"share", "D 5 10 2.5|D 15 4.5 2.5|D 15 15.5 2.5|L 15 4.5 5 10 15 15.5"},
    {"theme", "O 10 10 7|F 10 3 13.5 4 16 6.5 17 10 16 13.5 13.5 16 10 17"},
    {"help", "O 10 10 8|L 7.6 8 8.2 6.4 10 5.7 11.8 6.4 12.3 8 11.5 9.3 10 10.3 10 11.8|D 10 14.2 1"},
    {"menu", "L 6.5 8.5 10 12 13.5 8.5"},
};

void draw_icon_part(Canvas& canvas, std::string_view part, Pixel centre, Colour colour) {
  std::vector<float> numbers;
  for (const std::string_view word : split(part.substr(2), ' '))
    numbers.push_back(static_cast<float>(parse_double(word).value_or(0)));
  std::vector<Pixel> points;
  for (std::size_t i = 0; i + 1 < numbers.size(); i += 2)
    points.push_back(centre + Pixel{numbers[i] - 10, numbers[i + 1] - 10});
  const char kind = part.front();
  const Paint paint = kind == 'F' || kind == 'D' ? Paint{colour} : Paint{{}, colour, 1.5F};
  if (kind == 'O' || kind == 'D') return canvas.circle(points[0], numbers[2], paint);
  canvas.path(points, kind != 'L', paint);
}

}  // namespace

void draw_icon(Canvas& canvas, std::string_view name, Pixel centre, Colour colour) {
  for (const Icon& icon : icons) {
    if (icon.name != name) continue;
    for (const std::string_view part : split(icon.parts, '|')) draw_icon_part(canvas, part, centre, colour);
  }
}

}  // namespace hullscope
