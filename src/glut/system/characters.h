// GLUT's characters, from what a keyboard types.
#pragma once

#include <optional>

namespace pinhole::glut {

// The first character of UTF-8 text, if Latin-1 has it.
constexpr std::optional<unsigned char> first_in_latin_1(const char* text) {
  const unsigned char lead = text[0];
  if (lead < 0x80) return lead;
  if (lead != 0xC2 && lead != 0xC3) return std::nullopt;
  return (lead << 6 | (text[1] & 0x3F)) & 0xFF;
}

// As Xlib has them, and so freeglut: the letters and their neighbours in ASCII, and the digits as on a VT220.
constexpr std::optional<unsigned char> control_code_of(int character) {
  if ((character >= '@' && character <= '~') || character == ' ') return character & 0x1F;
  if (character >= '3' && character <= '7') return character - '3' + ('[' & 0x1F);
  switch (character) {
    case '2': return 0;
    case '8': return 0x7F;
    case '/': return '_' & 0x1F;
    default: return std::nullopt;
  }
}

}  // namespace pinhole::glut
