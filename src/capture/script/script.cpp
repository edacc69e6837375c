// Reads a script's file, and holds it to the limits. steps.cpp has the commands.
#include "capture/script/script.h"

#include <sys/stat.h>

#include <cerrno>
#include <cstring>

#include "capture/script/steps.h"
#include "files/giflib.h"
#include "files/names.h"
#include "files/whole_file.h"

namespace pinhole::capture {
namespace {

constexpr size_t kMostScriptBytes = 1 << 20, kMostSteps = 10'000;
constexpr int64_t kMostScriptFrames = 3600 * kFramesPerSecond;

std::string read_text(const std::string& path) {
  // Both the launcher and the program read it, and its pictures are named from its folder.
  if (struct stat about = {}; stat(path.c_str(), &about) == 0 && !S_ISREG(about.st_mode)) {
    throw Mistake("a script must be a plain file");
  }
  std::string text;
  if (const int error = files::read_file(path, text, kMostScriptBytes)) {
    throw Mistake(error == EFBIG ? "a script may take 1 MB at most" : std::strerror(error));
  }
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) throw Mistake("this is UTF-16; save it as UTF-8");
  if (text.find('\0') != std::string::npos) throw Mistake("this is not text; save a script as plain UTF-8");
  return text;
}

void add_step(Script& script, const Step& step) {
  if (step.kind == Step::Kind::kSeed) {
    if (!script.steps.empty())
      throw Mistake("\"seed\" must be the first step, since it holds from the program's start");
    script.seed = step.number;
  }
  script.frames += step.kind == Step::Kind::kMenu ? 1 : std::ssize(step.batches);
  if (step.kind == Step::Kind::kWait) script.frames += step.number + (step.duration + kFrameTime - 1) / kFrameTime;
  if (script.frames > kMostScriptFrames) throw Mistake("a script may last an hour at most, which is 216000 frames");
  if (script.steps.size() == kMostSteps) throw Mistake("a script may have 10000 steps at most");
  script.steps.push_back(step);
}

}  // namespace

Script Script::read(const std::string& path) {
  int number = 0;
  try {
    Script script;
    const std::string text = read_text(path);
    for (size_t start = 0, end = 0; start < text.size(); start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1)) {
      ++number;
      end = std::min(text.find_first_of("\r\n", start), text.size());
      const Line line = split_into_words(std::string_view(text).substr(start, end - start));
      if (!line.words.empty()) add_step(script, parse_step(line, number));
    }
    number = 0;
    if (script.steps.empty()) throw Mistake("the script has no steps");
    return script;
  } catch (const Mistake& mistake) {
    throw Mistake(path + (number ? std::string(":").append(std::to_string(number)) : "") + ": " + mistake.what());
  }
}

const char* obstacle_to_saving(const std::string& path) {
  switch (files::format_of(path)) {
    case files::Format::kOther:
      return "Pinhole does not write that format; end the name in .png, .jpg, .bmp, .ppm or .gif";
    case files::Format::kGif: return files::obstacle_to_films();
    default: return nullptr;
  }
}

}  // namespace pinhole::capture
