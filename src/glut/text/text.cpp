// Draws and measures bitmap and stroke text.
#include <algorithm>
#include <cmath>

#include "glut/state.h"
#include "glut/text/font_data.h"
#include "glut/text/fonts.h"

using namespace pinhole::glut;

namespace {

// Capitals are 100 units high, which is 21 of Hershey's.
constexpr float kHersheyUnit = 100.0f / 21, kMonoAdvance = 22 * kHersheyUnit, kStrokeHeight = 32 * kHersheyUnit;

// The width of the widest line, as far as an int can hold it.
template <class Advance>
float widest_line(const unsigned char* text, Advance advance) {
  double widest = 0;
  for (double width = 0; text && *text; ++text) {
    width = *text == '\n' ? 0 : width + advance(*text);
    widest = std::max(widest, width);
  }
  return static_cast<float>(std::min(widest, 1e9));
}

// Holds the unpacking state at its defaults while glyphs are drawn. Most programs never change it, and pay six queries.
class DefaultUnpacking {
 public:
  DefaultUnpacking() {
    for (Setting& setting : settings_) {
      setting.saved = setting.usual;
      glGetIntegerv(setting.name, &setting.saved);
      if (setting.saved != setting.usual) set(setting.name, setting.usual);
    }
  }
  ~DefaultUnpacking() {
    for (const Setting& setting : settings_) {
      if (setting.saved != setting.usual) set(setting.name, setting.saved);
    }
  }

 private:
  struct Setting {
    GLenum name;
    GLint usual = 0, saved = 0;
  };

  static void set(GLenum name, GLint value) {
    if (name != GL_PIXEL_UNPACK_BUFFER_BINDING) return glPixelStorei(name, value);
#ifdef __ELF__  // where a program's own variable of that name would stand in for the function
    reinterpret_cast<PFNGLBINDBUFFERPROC>(pinholeGetProcAddress("glBindBuffer"))(GL_PIXEL_UNPACK_BUFFER, value);
#else  // looking it up would bring every command into a static program
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, value);
#endif
  }

  Setting settings_[6] = {{GL_UNPACK_ALIGNMENT, 4}, {GL_UNPACK_LSB_FIRST},   {GL_UNPACK_ROW_LENGTH},
                          {GL_UNPACK_SKIP_ROWS},    {GL_UNPACK_SKIP_PIXELS}, {GL_PIXEL_UNPACK_BUFFER_BINDING}};
};

int draw(const BitmapGlyph& glyph) {
  glBitmap(glyph.width, glyph.height, -glyph.left, -glyph.bottom, glyph.advance, 0, glyph.bits.data());
  return glyph.advance;
}

bool is_stroke_font(const char* caller, const void* font) {
  const bool is = font == GLUT_STROKE_ROMAN || font == GLUT_STROKE_MONO_ROMAN;
  if (!is) warn(caller, "the font is neither GLUT_STROKE_ROMAN nor GLUT_STROKE_MONO_ROMAN");
  return is;
}

const StrokeGlyph* stroke_glyph(int character) {
  return character >= ' ' && character <= '~' ? &kStrokeGlyphs[character - ' '] : nullptr;
}

float stroke_advance(const void* font, int character) {
  const StrokeGlyph* glyph = stroke_glyph(character);
  return !glyph ? 0 : font == GLUT_STROKE_MONO_ROMAN ? kMonoAdvance : glyph->advance;
}

void trace(const StrokeGlyph& glyph, float left, GLenum primitive) {
  for (const char* points = glyph.points; *points;) {
    glBegin(primitive);
    for (; *points && *points != ' '; points += 2) {
      glVertex2f(left + (points[0] - 'A') * kHersheyUnit * glyph.squeeze, (points[1] - 'A') * kHersheyUnit);
    }
    glEnd();
    if (*points) ++points;
  }
}

float draw_stroke(const void* font, int character) {
  const StrokeGlyph* glyph = stroke_glyph(character);
  if (!glyph) return 0;
  const float advance = stroke_advance(font, character), left = glyph->left + (advance - glyph->advance) / 2;
  trace(*glyph, left, GL_LINE_STRIP);
  if (state.stroke_join_dots) trace(*glyph, left, GL_POINTS);
  glTranslatef(advance, 0, 0);
  return advance;
}

float stroke_length(const char* caller, const void* font, const unsigned char* text) {
  return is_stroke_font(caller, font) ? widest_line(text, [&](int code) { return stroke_advance(font, code); }) : 0;
}

// Programs pass a plain char, which for the upper half of Latin-1 is negative.
const BitmapGlyph* bitmap_glyph(const char* caller, const void* handle, int character) {
  const BitmapFont* font = bitmap_font(caller, handle);
  return font && character >= -128 && character < 256 ? &font->glyphs[character & 0xFF] : nullptr;
}

}  // namespace

void glutBitmapCharacter(void* font, int character) {
  const DefaultUnpacking unpacking;
  if (const BitmapGlyph* glyph = bitmap_glyph(__func__, font, character)) draw(*glyph);
}

void glutBitmapString(void* handle, const unsigned char* text) {
  const BitmapFont* font = bitmap_font(__func__, handle);
  const DefaultUnpacking unpacking;
  for (float width = 0; font && text && *text; ++text) {
    if (*text == '\n') glBitmap(0, 0, 0, 0, -width, -font->height, nullptr);
    width = *text == '\n' ? 0 : width + draw(font->glyphs[*text]);
  }
}

int glutBitmapWidth(void* font, int character) {
  const BitmapGlyph* glyph = bitmap_glyph(__func__, font, character);
  return glyph ? glyph->advance : 0;
}

int glutBitmapLength(void* handle, const unsigned char* text) {
  const BitmapFont* font = bitmap_font(__func__, handle);
  return font ? static_cast<int>(widest_line(text, [&](int code) { return font->glyphs[code].advance; })) : 0;
}

int glutBitmapHeight(void* handle) {
  const BitmapFont* font = bitmap_font(__func__, handle);
  return font ? font->height : 0;
}

void glutStrokeCharacter(void* font, int character) {
  if (is_stroke_font(__func__, font)) draw_stroke(font, character);
}

void glutStrokeString(void* font, const unsigned char* text) {
  if (!is_stroke_font(__func__, font)) return;
  for (float width = 0; text && *text; ++text) {
    if (*text == '\n') glTranslatef(-width, -kStrokeHeight, 0);
    width = *text == '\n' ? 0 : width + draw_stroke(font, *text);
  }
}

GLfloat glutStrokeWidthf(void* font, int character) {
  return is_stroke_font(__func__, font) ? stroke_advance(font, character) : 0;
}

int glutStrokeWidth(void* font, int character) {
  return is_stroke_font(__func__, font) ? static_cast<int>(std::lround(stroke_advance(font, character))) : 0;
}

GLfloat glutStrokeLengthf(void* font, const unsigned char* text) { return stroke_length(__func__, font, text); }

int glutStrokeLength(void* font, const unsigned char* text) {
  return static_cast<int>(std::lround(stroke_length(__func__, font, text)));
}

GLfloat glutStrokeHeight(void* font) { return is_stroke_font(__func__, font) ? kStrokeHeight : 0; }
