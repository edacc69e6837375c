#include "inspect/session.h"

#include <cerrno>
#include <new>

#include "inspect/page_limits.h"
#include "inspect/page_text.h"

namespace pinhole::inspect {

Session& Session::only() {
  // Never destroyed: the page may be written by an exit handler.
  static Session& session = []() -> Session& {
    auto* const made = new Session;
    capture::set_frame_inspector(*made);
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

std::string Session::page(int64_t number, bool was_shown) {
  const std::lock_guard lock(mutex_);
  recording_ = false;
  if (failed_) throw std::bad_alloc();
  Json page = Json::object(), notes = Json::array();
  if (!was_shown) notes.add("The program ended before it swapped or finished this frame.");
  page.set("program", program_invocation_short_name).set("number", number).set("version", PINHOLE_VERSION);
  frame_.write_to(page, notes);
  return kPageBeforeFrame + page.text() + kPageAfterFrame;
}

}  // namespace pinhole::inspect
