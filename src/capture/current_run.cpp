#include "capture/current_run.h"

#include <unistd.h>

#include <atomic>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <new>

#include "capture/clock/passing.h"
#include "capture/clock/threads.h"
#include "capture/system.h"
#include "capture/variables.h"
#include "files/whole_file.h"
#include "os/no_cancellation.h"
#include "os/signals_blocked.h"

namespace pinhole::capture {
namespace {

// As it was when the library was loaded, since programs change their folder.
char first_folder[PATH_MAX];

std::mutex run_mutex;
thread_local bool holds_run = false;
std::atomic<bool> is_forked_child = false, is_over = false;
std::atomic<int64_t> frame_count = 0;

// How the run ended, in whichever process of the family drew. A program may fork, and leave the drawing to its child.
enum FamilyVerdict { kNoVerdict, kFamilyPassed, kFamilyFailed };
std::atomic<int>* family_verdict = nullptr;

// Without the program's exit handlers.
[[noreturn]] void leave_at_once(int status) {
#ifdef __GLIBC__
  fcloseall();  // unlike fflush, it does not wait for a thread that is reading a stream
#else
  std::fflush(nullptr);
#endif
  std::_Exit(status);
}

const Settings* read_settings() try {
  auto settings = std::make_unique<Settings>(first_folder);
  settings->check();
  if ((settings->report || settings->timeout_microseconds) && !has_launcher()) {
    throw Mistake("PINHOLE_REPORT and PINHOLE_TIMEOUT need this program to be started by pinhole-run");
  }
  if (settings->out && settings->is_capture()) files::make_folders_for(settings->out.path + "/");
  return settings.release();
} catch (const std::exception& mistake) {
  std::fprintf(stderr, "pinhole: %s\n", mistake.what());
  return nullptr;
}

// Both are never destroyed, since the program's own exit handlers may still swap buffers.
const Settings* settings_or_null() {
  static const Settings* const settings = read_settings();
  return settings;
}

Run& the_run() {
  static Run& run = *new Run(*settings_or_null());
  return run;
}

// Returns the exit status if this has ended the run. A handler that called exit from within would find the lock taken
// and a file half written, so signals wait.
std::optional<int> act_on_run(const std::function<void(Run&)>& action) {
  if (holds_run) return std::nullopt;  // a watcher of events has drawn, in answer to the script
  const NoCancellation no_cancellation;
  const os::SignalsBlocked signals_blocked;
  const RealTime real_time;
  const std::lock_guard lock(run_mutex);
  if (is_over) return std::nullopt;
  holds_run = true;
  bool has_failed = true;
  try {
    Run& run = the_run();
    action(run);
    frame_count = run.verdict.frames;
    is_over = run.has_ended();
    has_failed = run.verdict.has_failed();
  } catch (const std::exception& failure) {
    is_over = true;
    report_breakdown(dynamic_cast<const std::bad_alloc*>(&failure) ? "out of memory" : failure.what());
  }
  holds_run = false;
  if (!is_over) return std::nullopt;
  if (family_verdict) *family_verdict = has_failed ? kFamilyFailed : kFamilyPassed;
  threads::release();
  return has_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

// Under pinhole-run, a process that never drew says nothing: a script may start several programs, of which one draws.
void end_at_exit(int status) {
  if (is_forked_child) return;
  if (!settings_or_null()) return status == EXIT_SUCCESS ? leave_at_once(Settings::kMistakeStatus) : void();
  const int others = family_verdict ? family_verdict->load() : kNoVerdict;
  const std::optional<int> own = act_on_run([&](Run& run) {
    if (run.has_anything_to_show() || (!has_launcher() && others == kNoVerdict)) run.end(Run::Ending::kExited, now());
  });
  if (status == EXIT_SUCCESS && (own == EXIT_FAILURE || others == kFamilyFailed)) leave_at_once(EXIT_FAILURE);
}

void end_when_exiting() {
#ifdef __GLIBC__
  on_exit([](int status, void*) { end_at_exit(status); }, nullptr);
#else
  std::atexit([] { end_at_exit(EXIT_SUCCESS); });
#endif
}

void note_fork_in_child() {
  is_forked_child = true;
  new (&run_mutex) std::mutex;  // another thread may have held it
  forget_other_threads();
}

[[gnu::constructor]] void note_start() {
  if (!getcwd(first_folder, sizeof first_folder)) *first_folder = '\0';
  threads::become_drawing_thread();
  system::on_fork_in_child(note_fork_in_child);
  if (!is_judged_or_timed()) return;
  if (has_launcher()) return pinholeSetMessageListener(note_warning);
  system::restart_under_launcher();
  family_verdict = system::share_with_children();
  end_when_exiting();
}

}  // namespace

const Settings* checked_settings() {
  static std::atomic_flag is_exiting;
  if (!settings_or_null() && !is_exiting.test_and_set()) std::exit(Settings::kMistakeStatus);
  return settings_or_null();
}

// A script may end inside any library's wait, with locks held that the program's exit handlers would need.
void with_run(const std::function<void(Run&)>& action) {
  if (const auto status = act_on_run(action)) has_script() ? leave_at_once(*status) : std::exit(*status);
}

int64_t frames_so_far() { return frame_count; }

void own_the_run() {
  is_forked_child = false;
  // Registered this late, the last frame is saved before the libraries' own destructors run.
  [[maybe_unused]] static const bool is_registered = (end_when_exiting(), true);
}

bool is_running() { return !is_forked_child && !is_over; }

}  // namespace pinhole::capture
