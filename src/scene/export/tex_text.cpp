#include "scene/export/tex_text.hpp"

#include "io/text.hpp"
#include "io/unicode.hpp"

namespace hullscope {
namespace {

// Each entry is a character and its LaTeX, with a blank after it.
constexpr std::string_view text_commands =
    R"(\\textbackslash{} {\{ }\} $\$ &\& #\# %\% _\_ ^\^{} ~\~{} <\textless{} >\textgreater{} |\textbar{} "\texttt{\char34} )"
    R"(--{} ''{} `{}`{} –--{} —---{} ‘{}`{} ’'{} “``{} ”''{} …\dots{} )";
constexpr std::string_view math_commands =
    R"(°^\circ ±\pm ·\cdot ×\times ÷\div ½\frac12 ¼\frac14 ¾\frac34 •\bullet ′' ″'' ‹< ›> µ\mu )"
    R"(α\alpha β\beta γ\gamma δ\delta ε\varepsilon θ\theta λ\lambda μ\mu π\pi ρ\rho σ\sigma τ\tau φ\varphi ω\omega )"
    R"(Δ\Delta Θ\Theta Σ\Sigma Ω\Omega ℓ\ell ←\leftarrow ↑\uparrow →\rightarrow ↓\downarrow ↔\leftrightarrow )"
    R"(−- √\surd ∞\infty ∅\emptyset ∈\in ∉\notin ∩\cap ∪\cup ⊂\subset ⊆\subseteq ∠\angle ≈\approx ≠\neq ≤\leq ≥\geq )"
    R"(⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟨\langle ⟩\rangle ✓\surd ✗\times ●\bullet ■\rule{.9ex}{.9ex} ▲\triangle )";
constexpr std::string_view subscripts = "₀0 ₁1 ₂2 ₃3 ₄4 ₅5 ₆6 ₇7 ₈8 ₉9 ₊+ ₋- ₖk ₘm ₙn ₜt ₓx ᵢi ⱼj ";
constexpr std::string_view superscripts = "⁰0 ¹1 ²2 ³3 ⁴4 ⁵5 ⁶6 ⁷7 ⁸8 ⁹9 ⁺+ ⁻- ⁿn ᵗt ";
// The Latin characters that LaTeX's default encoding cannot set.
constexpr std::u32string_view letters_beyond_ot1 = U"«»ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

std::string_view entry_for(char32_t character, std::string_view table) {
  while (!table.empty()) {
    const bool found = take_character(table) == character;
    const std::size_t end = table.find(' ');
    if (found) return table.substr(0, end);
    table.remove_prefix(end + 1);
  }
  return {};
}

std::string take_run(std::string_view& rest, std::string_view table) {
  std::string run;
  for (std::string_view ahead = rest; !ahead.empty(); rest = ahead) {
    const std::string_view entry = entry_for(take_character(ahead), table);
    if (entry.empty()) break;
    run += entry;
  }
  return run;
}

std::string tex_character(char32_t character) {
  if (const std::string_view command = entry_for(character, text_commands); !command.empty())
    return std::string(command);
  if (const std::string_view command = entry_for(character, math_commands); !command.empty())
    return text("${}$", command);
  std::string itself;
  append_character(itself, character);
  const bool latin = character >= 0xa0 && character < 0x180 &&
                     letters_beyond_ot1.find(character) == std::u32string_view::npos;
  return character < 0x80 || latin
             ? itself
             : text("\\glyph{{{}}}{{{:04X}}}", itself, static_cast<std::uint32_t>(character));
}

}  // namespace

std::string tex_text(std::string_view words) {
  const std::string line = printable(words);
  std::string tex;
  for (std::string_view rest = line; !rest.empty();) {
    if (const std::string low = take_run(rest, subscripts); !low.empty()) {
      tex += text("\\textsubscript{{{}}}", low);
    } else if (const std::string high = take_run(rest, superscripts); !high.empty()) {
      tex += text("\\textsuperscript{{{}}}", high);
    } else {
      tex += tex_character(take_character(rest));
    }
  }
  return tex;
}

}  // namespace hullscope
