// Hears what the program tells of its run, on a socket in a private temporary folder.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "capture/messages.h"
#include "files/picture.h"

namespace pinhole::run {

struct Record {
  struct Entry {
    capture::Result result;
    int64_t frame;
  };

  int64_t frames = 0, milliseconds = 0;
  std::optional<files::Picture> last_frame;
  std::vector<Entry> results;
  std::vector<std::string> warnings;
  bool has_ended = false;
};

// It has no destructor, since the program's process is forked from the launcher's and must leave the folder alone.
class Listener {
 public:
  Listener();

  bool is_open() const { return socket_ >= 0; }
  const std::string& folder() const { return folder_; }
  std::string socket_path() const { return folder_ + "/socket"; }

  // When this can be read, `take_some` has work to do. That never blocks, and says whether it got anywhere.
  int descriptor() const { return connection_ >= 0 ? connection_ : socket_; }
  bool take_some();

  // Takes what is left, and removes the folder.
  Record close();

 private:
  void take(const capture::Message& message);

  std::string folder_, bytes_;
  int socket_ = -1, connection_ = -1;
  Record record_;
};

}  // namespace pinhole::run
