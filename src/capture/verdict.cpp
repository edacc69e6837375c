#include "capture/verdict.h"

#include <cstdio>
#include <new>

#include "capture/system.h"
#include "capture/variables.h"
#include "files/names.h"

namespace pinhole::capture {

namespace {

// As it was when it was first asked for, since a program may clear its environment.
const std::string& socket_path() {
  static const std::string& path = *new std::string(launchers_socket());
  return path;
}

}  // namespace

bool has_launcher() { return !socket_path().empty(); }

void tell_launcher(Message message) {
  if (has_launcher()) system::send_to_socket(socket_path().c_str(), message.bytes());
}

void warn(const std::string& text) {
  std::fprintf(stderr, "pinhole: %s\n", text.c_str());
  note_warning(text.c_str());
}

void note_warning(const char* text) try {
  tell_launcher({{Message::kWarning}, {text}});
} catch (const std::bad_alloc&) {  // it has been printed all the same
}

void report_breakdown(const char* why) try {
  std::fprintf(stderr, "pinhole: the capture has failed: %s\n", why);
  tell_launcher(
      {{.kind = Message::kResult, .outcome = static_cast<int>(Outcome::kError), .step = Result::kNoStep}, {why}});
} catch (const std::bad_alloc&) {  // the exit status will tell
}

void Verdict::add(const std::string& subject, const Result& result) {
  has_failed_ |= !result.passed();
  if (!result.message.empty()) {
    std::string text = "pinhole: " + subject + ": " + result.message + "\n";
    for (const std::string& file : result.files) {
      // NAME.actual.png is introduced as "actual".
      if (!result.passed()) text += "  " + files::ending_of(files::without_ending(file)).substr(1) + ": " + file + "\n";
    }
    std::fputs(text.c_str(), stderr);
  }
  Message message = {{.kind = Message::kResult,
                      .frame = frames,
                      .outcome = static_cast<int>(result.outcome),
                      .step = result.step,
                      .differing_pixels = result.differing_pixels},
                     {result.message}};
  message.texts.insert(message.texts.end(), result.files.begin(), result.files.end());
  tell_launcher(message);
}

}  // namespace pinhole::capture
