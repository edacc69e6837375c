// The Present extension announces each resize in a queue of its own. A server without it has to be asked each time.
#include "platform/x11/size_watch.h"

#include <utility>

namespace pinhole::platform::x11 {

SizeWatch::SizeWatch(std::shared_ptr<Connection> connection, xcb_window_t window)
    : connection_(std::move(connection)), window_(window) {
  if (!load_xcb_present() || !connection_->has(*xcb_present_id)) return;
  xcb_connection_t* xcb = connection_->xcb();
  selection_ = xcb_generate_id(xcb);
  events_ = connection_->add_queue(*xcb_present_id, selection_);
  if (events_ && !connection_->succeeds(xcb_present_select_input_checked(xcb, selection_, window,
                                                                         XCB_PRESENT_EVENT_MASK_CONFIGURE_NOTIFY))) {
    connection_->remove_queue(std::exchange(events_, nullptr));
  }
}

SizeWatch::~SizeWatch() {
  if (!events_) return;
  xcb_connection_t* xcb = connection_->xcb();
  // Waiting here keeps an event that is still on its way out of the program's queue.
  connection_->succeeds(xcb_present_select_input_checked(xcb, selection_, window_, XCB_PRESENT_EVENT_MASK_NO_EVENT));
  connection_->remove_queue(events_);
}

Size SizeWatch::latest() {
  if (!events_) return ask().value_or(size_);
  while (const Owned<xcb_generic_event_t> event{xcb_poll_for_special_event(connection_->xcb(), events_)}) {
    const auto& notice = reinterpret_cast<const xcb_present_configure_notify_event_t&>(*event);
    if (notice.width > 0 && notice.height > 0) size_ = {notice.width, notice.height};  // 0 when it is destroyed
  }
  return size_;
}

std::optional<Size> SizeWatch::ask() {
  const auto geometry = connection_->geometry(window_);
  if (!geometry) return std::nullopt;
  size_ = geometry->size;
  return events_ ? latest() : size_;
}

}  // namespace pinhole::platform::x11
