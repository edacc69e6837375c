// Formats warnings and fatal errors, and sends them on.
#include "glut/report.h"

#include <GL/freeglut.h>

#include <array>
#include <cstdio>

#include "capture/verdict.h"
#include "glut/callback_setter.h"

namespace pinhole::glut {
namespace {

using Handler = Callback<const char*, va_list>;
using Message = std::array<char, 256>;

Handler warning_handler, error_handler;

Message compose(const char* caller, const char* format, va_list arguments) {
  Message message = {};
  const int length = std::snprintf(message.data(), message.size(), "%s: ", caller);
  std::vsnprintf(message.data() + length, message.size() - length, format, arguments);
  return message;
}

void call_handler(const Handler& handler, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  handler(format, arguments);
  va_end(arguments);
}

void send(const Handler& handler, const Message& message) {
  if (handler) return call_handler(handler, "%s", message.data());
  std::fprintf(stderr, "pinhole: %s\n", message.data());
  capture::note_warning(message.data());
}

}  // namespace

void warn(const char* caller, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const Message message = compose(caller, format, arguments);
  va_end(arguments);
  static Message last;
  if (message == last && !warning_handler) return;
  last = message;
  send(warning_handler, message);
}

void fail(const char* caller, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const Message message = compose(caller, format, arguments);
  va_end(arguments);
  send(error_handler, message);
  std::exit(EXIT_FAILURE);
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

PINHOLE_GLUT_CALLBACK(InitWarning, Handler, warning_handler = callback)
PINHOLE_GLUT_CALLBACK(InitError, Handler, error_handler = callback)
