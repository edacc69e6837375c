// Fuzzes every string that GLUT reads: command-line flags, display and game-mode strings, menu labels and text.
#include <GL/freeglut.h>

#include <cstdint>
#include <string>
#include <vector>

namespace {

void start_with_flags(std::string text) {
  std::string name = "fuzz", flag = "-geometry";
  std::vector<char*> words = {name.data(), flag.data(), text.data()};
  for (char& letter : text) {
    if (letter != ' ') continue;
    letter = '\0';
    words.push_back(&letter + 1);
  }
  int count = static_cast<int>(words.size());
  glutInit(&count, words.data());
}

void draw_text(const unsigned char* text, uint8_t choice) {
  void* const fonts[] = {GLUT_BITMAP_8_BY_13,        GLUT_BITMAP_9_BY_15,
                         GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_TIMES_ROMAN_24,
                         GLUT_BITMAP_HELVETICA_10,   GLUT_BITMAP_HELVETICA_12,
                         GLUT_BITMAP_HELVETICA_18,   GLUT_STROKE_ROMAN,
                         GLUT_STROKE_MONO_ROMAN,     nullptr};
  void* font = fonts[choice % std::size(fonts)];
  glOrtho(0, 1000, -500, 500, -1, 1);
  glRasterPos2i(0, 0);
  glutBitmapString(font, text);
  glutStrokeString(font, text);
  glutBitmapCharacter(font, 3 * choice - 300);
  glutStrokeCharacter(font, 3 * choice - 300);
  if (glutBitmapLength(font, text) < 0 || glutStrokeLength(font, text) < 0 || glGetError() != GL_NO_ERROR) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  if (size == 0) return 0;
  const std::string text(data + 1, data + size);
  setenv("PINHOLE_FRAMES", "1000000000", 0);  // with this set, GLUT opens no display, whatever -display says
  glutInitWarningFunc([](const char*, va_list) {});
  start_with_flags(text);

  glutGameModeString(text.c_str());
  if (glutGameModeGet(GLUT_GAME_MODE_POSSIBLE) && glutGameModeGet(GLUT_GAME_MODE_WIDTH) < 1) std::abort();
  glutInitDisplayString(text.c_str());
  if (!glutGet(GLUT_DISPLAY_MODE_POSSIBLE)) glutInitDisplayString(nullptr);
  glutInitWindowSize(64, 64);
  glutCreateWindow(text.c_str());
  glutCreateMenu(nullptr);
  glutAddMenuEntry(text.c_str(), 0);
  glutExtensionSupported(text.c_str());
  glutGetProcAddress(text.c_str());
  draw_text(reinterpret_cast<const unsigned char*>(text.c_str()), data[0]);
  glutExit();
  return 0;
}
