#include "inspect/session.h"

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "inspect/page_limits.h"
#include "inspect/page_text.h"

namespace pinhole::inspect {

Session& Session::only() {
  // Never destroyed: the page may be written by an exit handler.
  static Session& session = []() -> Session& {
    auto* const made = new Session;
    platform::set_frame_inspector(*made);
    return *made;
  }();
  return session;
}

// A mistake in setting up, long before the frame, may be why the frame is wrong.
void Session::note_message(const char* kind, std::string_view text) {
  if (recording_) return with_frame([&](Frame& frame) { frame.tree.add({kind, std::string(text)}); });
  const std::lock_guard lock(mutex_);
  const bool has_room = earlier_messages_.size() < kMostEarlierMessages;
  if (has_room && std::string_view(kind) != "note" && earlier_messages_.emplace(text).second)
    frame_.tree.add({kind, "Before this frame: " + std::string(text)});
}

bool Session::has_recorded() {
  const std::lock_guard lock(mutex_);
  return !frame_.empty();
}

const char* Session::save(const std::string& path, int64_t number, bool was_shown) try {
  const std::lock_guard lock(mutex_);
  recording_ = false;
  if (failed_) return std::strerror(ENOMEM);
  Json page = Json::object(), notes = Json::array();
  if (!was_shown) notes.add("The program ended before it swapped or finished this frame.");
  page.set("program", program_invocation_short_name).set("number", number).set("version", PINHOLE_VERSION);
  frame_.write_to(page, notes);

  std::FILE* const file = std::fopen(path.c_str(), "wbe");
  if (!file) return std::strerror(errno);
  for (const char* part : {kPageBeforeFrame, page.text().c_str(), kPageAfterFrame}) std::fputs(part, file);
  const bool failed = std::ferror(file);
  return std::fclose(file) != 0 || failed ? std::strerror(errno) : nullptr;
} catch (const std::bad_alloc&) {
  return std::strerror(ENOMEM);
}

}  // namespace pinhole::inspect
