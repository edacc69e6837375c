// An Xvfb for one script's run. It is started before it is known whether the program wants it.
#pragma once

#include <sys/types.h>

#include <string>

namespace pinhole::run {

class XServer {
 public:
  // Only a client that can read `folder` may connect. This sets XAUTHORITY.
  void start(const std::string& folder);
  void stop();

  // Such as ":1234"; empty if there is no server.
  const std::string& display() const { return display_; }

  // Why there is none, if one was wanted.
  const std::string& lack() const { return lack_; }

 private:
  std::string display_, authority_, lack_;
  pid_t id_ = 0;
};

}  // namespace pinhole::run
