#include "gl/debug/error_report.h"

#include <cstdio>

#include "gl/context.h"

namespace pinhole::gl {
namespace {

std::string describe(char letter, double number) {
  static constexpr const char* kModes[] = {"GL_POINTS",     "GL_LINES",          "GL_LINE_LOOP",    "GL_LINE_STRIP",
                                           "GL_TRIANGLES",  "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN", "GL_QUADS",
                                           "GL_QUAD_STRIP", "GL_POLYGON"};
  if (letter == 'p') return number != 0 ? "..." : "NULL";
  char text[32];
  if (letter == 'n') {
    std::snprintf(text, sizeof text, number == std::floor(number) ? "%.10g" : "%g", number);
    return text;
  }
  const auto value = static_cast<GLenum>(static_cast<int64_t>(number));
  if (letter == 'm' && value < std::size(kModes)) return kModes[value];
  if (const char* name = letter == 'b' ? nullptr : enum_name(value)) return name;
  std::snprintf(text, sizeof text, value < 10 ? "%u" : "0x%04X", value);
  return text;
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find(' '));
  text.remove_prefix(std::min(word.size() + 1, text.size()));
  return word;
}

template <class Describe>
void report(Context& context, Error error, std::string_view signature, Describe describe_call) noexcept try {
  if (context.error == GL_NO_ERROR) context.error = error.code;
  if (!context.debug.enabled && !context.diagnosis && !context.inspector) return;
  const std::string name(take_word(signature));
  const std::string text = enum_name(error.code) + (" in " + name) + describe_call(signature) + ": " + error.rule;
  if (context.diagnosis) context.diagnosis->say_once(name + error.rule, text);
  if (context.inspector) context.inspector->note_message(Inspector::Severity::Error, text);
  context.debug.emit({GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, error.code, GL_DEBUG_SEVERITY_HIGH, text});
} catch (const std::bad_alloc&) {
  // The error is recorded; only its explanation is lost.
}

}  // namespace

Error error_in_flight() noexcept {
  try {
    throw;
  } catch (const Error& error) {
    return error;
  } catch (...) {
    return kNoMemory;
  }
}

void report_failure(Context& context, Error error, const char* signature,
                    std::initializer_list<Argument> arguments) noexcept {
  report(context, error, signature, [arguments](std::string_view parameters) {
    std::string list;
    for (const Argument& argument : arguments) {
      const std::string_view parameter = take_word(parameters);
      list.append(list.empty() ? "(" : ", ")
          .append(parameter.substr(1))
          .append(" = ")
          .append(describe(parameter[0], argument.number));
    }
    return list.empty() ? list : list + ")";
  });
}

void report_failure_in_list(Context& context, Error error, const char* signature, GLuint list) noexcept {
  report(context, error, signature,
         [list](std::string_view /*parameters*/) { return ", in display list " + std::to_string(list); });
}

GLenum get_error(Context& context) { return std::exchange(context.error, GL_NO_ERROR); }

}  // namespace pinhole::gl
