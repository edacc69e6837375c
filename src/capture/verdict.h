// Tells the user how a run is going, on standard error, and tells the launcher if there is one.
#pragma once

#include <string>

#include "capture/messages.h"
#include "capture/result.h"

namespace pinhole::capture {

bool has_launcher();
void tell_launcher(Message message);

// For something that the user should know, and that does not fail the run.
void warn(const std::string& text);

// For a line that someone else has printed, so that the report has it too.
void note_warning(const char* text);

// For a run that can't go on, as when memory has run out.
void report_breakdown(const char* why);

class Verdict {
 public:
  // `subject` begins the message, if the result has one.
  void add(const std::string& subject, const Result& result);

  bool has_failed() const { return has_failed_; }

  int64_t frames = 0;  // so far

 private:
  bool has_failed_ = false;
};

}  // namespace pinhole::capture
