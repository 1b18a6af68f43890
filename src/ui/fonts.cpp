#include "ui/fonts.hpp"

#include <emscripten/val.h>

#include <cmath>
#include <cstdint>
#include <set>
#include <span>
#include <vector>

#include "io/unicode.hpp"
#include "scene/canvas.hpp"

namespace hullscope {

// web/tools/fonts.mjs generates these.
extern const std::span<const unsigned char> regular_font, strong_font, symbol_font;

namespace {

// ImGui sizes a font by its line, and CSS by its em.
constexpr float inter_line_per_em = 1.21F;
constexpr float inter_ascent_per_em = 0.97F;
constexpr std::size_t most_borrowed_glyphs = 600;

ImFont* add_face(std::span<const unsigned char> face, float em, float ratio) {
  static constexpr ImWchar everything[] = {0x20, 0x3ff, 0x1d00, 0x2c7f, 0};
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.RasterizerDensity = ratio;
  config.OversampleH = ratio < 2 ? 3 : 2;
  config.OversampleV = ratio == std::round(ratio) ? 1 : 2;
  config.RasterizerMultiply = 1.12F;
  ImFont* font = nullptr;
  for (const auto data : {face, symbol_font}) {
    font = ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<unsigned char*>(data.data()),
                                                      static_cast<int>(data.size()), em * inter_line_per_em,
                                                      &config, everything);
    config.MergeMode = true;
  }
  return font;
}

struct BorrowedGlyph {
  ImFont* font;
  ImWchar character;
  int rectangle;
  float advance;
  std::string coverage;
};

BorrowedGlyph borrow_glyph(ImFont* font, ImWchar character, float ratio) {
  const float em = font->FontSize / inter_line_per_em * ratio;
  const emscripten::val drawn = emscripten::val::module_property("drawGlyph")(
      static_cast<int>(character), em, em * inter_ascent_per_em, std::ceil(font->FontSize * ratio));
  const int width = drawn["width"].as<int>();
  const int rectangle =
      ImGui::GetIO().Fonts->AddCustomRectRegular(width, static_cast<int>(std::ceil(font->FontSize * ratio)));
  return {font, character, rectangle, width / ratio, drawn["coverage"].as<std::string>()};
}

void borrow_missing_glyphs(const Fonts& fonts, std::string_view extra, float ratio) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  std::set<ImWchar> missing;
  while (!extra.empty() && missing.size() < most_borrowed_glyphs) {
    const char32_t character = take_character(extra);
    if (character <= 0xffff && fonts.body->FindGlyphNoFallback(character) == nullptr)
      missing.insert(character);
  }
  if (missing.empty()) return;
  std::vector<BorrowedGlyph> glyphs;
  for (ImFont* font : {fonts.body, fonts.large}) {
    for (const ImWchar character : missing) glyphs.push_back(borrow_glyph(font, character, ratio));
  }
  atlas.Build();
  for (const BorrowedGlyph& glyph : glyphs) {
    const ImFontAtlasCustomRect* place = atlas.GetCustomRectByIndex(glyph.rectangle);
    for (int row = 0; row < place->Height; ++row) {
      glyph.coverage.copy(
          reinterpret_cast<char*>(atlas.TexPixelsAlpha8) + (place->Y + row) * atlas.TexWidth + place->X,
          place->Width, row * place->Width);
    }
    ImVec2 low;
    ImVec2 high;
    atlas.CalcCustomRectUV(place, &low, &high);
    glyph.font->AddGlyph(nullptr, glyph.character, 0, 0, glyph.advance, place->Height / ratio, low.x, low.y,
                         high.x, high.y, glyph.advance);
  }
  fonts.body->BuildLookupTable();
  fonts.large->BuildLookupTable();
}

}  // namespace

Fonts load_fonts(float ratio, const std::string& extra) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines;
  const Fonts fonts{add_face(regular_font, 12.4F, ratio), add_face(regular_font, label_size, ratio),
                    add_face(regular_font, 17, ratio), add_face(strong_font, 14, ratio),
                    add_face(strong_font, 17, ratio)};
  atlas.Build();
  borrow_missing_glyphs(fonts, extra, ratio);
  return fonts;
}

}  // namespace hullscope
