// Fonts, held to what GDI itself draws.
#include <cstring>
#include <string>

#include "windows/stage.h"

namespace {

constexpr const char* kText = "Ag8j,B";

HFONT outline_font(int height, int degrees = 0) {
  return CreateFontA(-height, 0, 10 * degrees, 10 * degrees, FW_BOLD, 0, 0, 0, ANSI_CHARSET, OUT_TT_ONLY_PRECIS, 0,
                     NONANTIALIASED_QUALITY, 0, "Tahoma");
}

struct Comparison {
  int inked = 0, different = 0;
  std::string picture;  // 1 for GDI's ink alone, and 2 for Pinhole's
};

// Of the back buffer with GDI's text, which starts 3 pixels in and 15 up.
Comparison compare_with_gdi(const Stage& stage, const char* text) {
  const HDC dc = CreateCompatibleDC(nullptr);
  const HBITMAP monochrome = CreateBitmap(Stage::kWidth, Stage::kHeight, 1, 1, nullptr);
  SelectObject(dc, monochrome);
  SelectObject(dc, GetCurrentObject(stage.dc, OBJ_FONT));
  PatBlt(dc, 0, 0, Stage::kWidth, Stage::kHeight, WHITENESS);
  SetTextAlign(dc, TA_BASELINE);
  SetBkMode(dc, TRANSPARENT);
  // One by one, since within a string Wine may advance by other widths than it reports.
  for (int x = 3, width = 0; *text; x += width, ++text) {
    TextOutA(dc, x, Stage::kHeight - 15, text, 1);
    GetCharWidth32A(dc, *text, *text, &width);
  }
  Comparison result;
  for (int y = 0; y < Stage::kHeight; ++y) {
    std::string row;
    for (int x = 0; x < Stage::kWidth; ++x) {
      const bool inked = GetPixel(dc, x, Stage::kHeight - 1 - y) == 0;
      result.inked += inked;
      const bool drawn = read_pixel(x, y) != 0;
      result.different += inked != drawn;
      row += ".12#"[inked + 2 * drawn];
    }
    if (row.find_first_not_of('.') != std::string::npos) result.picture.insert(0, row.substr(0, 76) + '\n');
  }
  DeleteDC(dc), DeleteObject(monochrome);
  return result;
}

void call_lists(const char* text) {
  glListBase(1000);
  glCallLists(static_cast<GLsizei>(std::strlen(text)), GL_UNSIGNED_BYTE, text);
}

}  // namespace

TEST_CASE("Font bitmaps are GDI's own, to the pixel") {
  const Stage stage;
  SelectObject(stage.dc, GENERATE(true, false) ? outline_font(22) : GetStockObject(SYSTEM_FONT));
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
  REQUIRE((GENERATE(true, false) ? wglUseFontBitmapsA : wglUseFontBitmapsW)(stage.dc, 32, 96, 1032));
  glOrtho(0, Stage::kWidth, 0, Stage::kHeight, -1, 1);
  glRasterPos2f(3.25f, 15.25f);
  call_lists(kText);
  const auto [inked, different, picture] = compare_with_gdi(stage, kText);
  INFO(picture);
  CHECK(inked > 100);
  CHECK(different == 0);
}

TEST_CASE("Font outlines are solids of the shape that GDI draws") {
  const Stage stage;
  SelectObject(stage.dc, outline_font(56));
  GLYPHMETRICSFLOAT metrics[96];
  REQUIRE(wglUseFontOutlinesA(stage.dc, 32, 96, 1032, 0, 0.2f, WGL_FONT_POLYGONS, metrics));
  SIZE extent;
  GetTextExtentPoint32A(stage.dc, "B", 1, &extent);
  CHECK(metrics['B' - 32].gmfCellIncX * 56 == Approx(extent.cx).margin(1));

  // With either face culled, the other fills the same shape, and is the one that the light reaches or misses.
  const bool shows_front = GENERATE(true, false);
  glEnable(GL_CULL_FACE);
  glCullFace(shows_front ? GL_BACK : GL_FRONT);
  const GLfloat none[] = {0, 0, 0, 1}, light[] = {0, 0, shows_front ? 1.0f : -1.0f, 0};
  glLightModelfv(GL_LIGHT_MODEL_AMBIENT, none);
  glLightfv(GL_LIGHT0, GL_POSITION, light);
  for (const GLenum capability : {GL_LIGHTING, GL_LIGHT0, GL_NORMALIZE}) glEnable(capability);
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, Stage::kWidth, 0, Stage::kHeight, -1, 1);
  glMatrixMode(GL_MODELVIEW);
  glTranslatef(3, 15, 0);
  glScalef(56, 56, 1);
  call_lists("Bg");
  const auto [inked, different, picture] = compare_with_gdi(stage, "Bg");
  INFO(picture);
  CHECK(inked > 1000);
  CHECK(different < inked / 6);  // GDI fits its outlines to the pixels
}

TEST_CASE("Font outlines can be lines, which leave the inside empty") {
  const Stage stage;
  SelectObject(stage.dc, outline_font(56));
  GLYPHMETRICSFLOAT box;
  CHECK_FALSE(wglUseFontOutlinesW(stage.dc, L'I', 1, 1, -1, 0, WGL_FONT_LINES, &box));
  REQUIRE(wglUseFontOutlinesW(stage.dc, L'I', 1, 1, 0, 0, WGL_FONT_LINES, &box));
  glOrtho(-0.1, 0.9, -0.1, 0.9, -1, 1);
  glCallList(1);
  int crossings = 0;
  for (int x = 0; x < Stage::kWidth; ++x) crossings += read_pixel(x, 28) != 0;
  CHECK(crossings == 2);
}

TEST_CASE("A rotated font advances along its baseline") {
  const Stage stage;
  const auto [degrees, x, y] = GENERATE(table<int, double, double>({{90, 0, 1}, {180, -1, 0}, {-60, 0.5, -0.866}}));
  SelectObject(stage.dc, outline_font(24));
  SIZE upright;
  GetTextExtentPoint32A(stage.dc, "W", 1, &upright);
  SelectObject(stage.dc, outline_font(24, degrees));

  GLYPHMETRICSFLOAT metrics;
  REQUIRE(wglUseFontOutlinesA(stage.dc, 'W', 1, 1, 0, 0, WGL_FONT_LINES, &metrics));
  CHECK(metrics.gmfCellIncX * 24 == Approx(upright.cx * x).margin(1.5));
  CHECK(metrics.gmfCellIncY * 24 == Approx(upright.cx * y).margin(1.5));

  REQUIRE(wglUseFontBitmapsA(stage.dc, 'W', 1, 1));
  glOrtho(0, Stage::kWidth, 0, Stage::kHeight, -1, 1);
  glRasterPos2f(50.25f, 30.25f);
  glCallList(1);
  GLfloat after[4];
  glGetFloatv(GL_CURRENT_RASTER_POSITION, after);
  CHECK(after[0] - 50.25 == Approx(upright.cx * x).margin(1.5));
  CHECK(after[1] - 30.25 == Approx(upright.cx * y).margin(1.5));
  // The ink lies between the two raster positions.
  double along = 0, inked = 0;
  for (int row = 0; row < Stage::kHeight; ++row) {
    for (int column = 0; column < Stage::kWidth; ++column) {
      if (read_pixel(column, row)) along += (column - 49.5) * x + (row - 29.5) * y, ++inked;
    }
  }
  CHECK(along / inked == Approx(upright.cx / 2.0).margin(2));
}
