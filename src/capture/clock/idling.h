// Tells when a program with no script has stopped drawing, though its timers or its idle callback still run.
#pragma once

namespace pinhole::capture {

// Call for each turn of a wait for input. It says so when it returns true.
bool has_idled_too_long();

// One lives for the length of each wait, so that what the program does between them can be told from Pinhole's own
// work.
class IdleWait {
 public:
  explicit IdleWait(bool awaits_input);
  ~IdleWait();

 private:
  bool awaits_input_;
};

}  // namespace pinhole::capture
